using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Consistency;
using NerLsp.Review.Evidence;

namespace NerLsp.Review.Findings;

/// <summary>The other places of a finding's words.</summary>
internal static class FindingPrecedents
{
    /// <summary>
    /// The first few places that tag the words as the fix would, if most do. Those in the same document come first.
    /// </summary>
    public static List<Location> PrecedentsOf(this FileReview review, Finding finding, int count)
    {
        if (finding.Fault is DoubtfulFault { Other: { } other }) return [other];
        if (finding.Candidate is not { HasMajority: true } candidate) return [];

        var passage = review.PassageOf(finding);
        var here = passage.Evidence.At(finding.Sentence, candidate.Subject);
        var agreeing = passage.Evidence.PrecedentsOf(here).Others(here).Where(place => place.Treatment == candidate.Proposed);
        var inDocument = agreeing.TakeWhile(place => place.File is null);
        var inCorpus = agreeing.Where(place => place.File is not null).Order(Comparer<Occurrence>.Create(InCorpusOrder));
        return [.. inDocument.Concat(inCorpus).Take(count).Select(Locate)];

        Location Locate(Occurrence place)
        {
            if (place.File is not null) return place.File.Locate(place.Sentence, place.Tokens);

            var words = new Place(finding.Place.Passage, passage.Reading.Sentences[place.Sentence].SpanOf(place.Tokens));
            return new(review.File.Name, Region.Of(review.File.Lines, review.File.Locate(words)));
        }
    }

    /// <summary>The keys of the other files that treat a finding's words as it does.</summary>
    public static IEnumerable<string> FilesThatMayRepeat(this FileReview review, Finding finding)
    {
        if (finding.Candidate is not { } candidate || review.Options.Corpus is null) return [];

        var evidence = review.PassageOf(finding).Evidence;
        var here = evidence.At(finding.Sentence, candidate.Subject);
        return evidence.PrecedentsOf(here).InCorpus.TakeLast(1)
            .SelectMany(testimony => testimony.Places())
            .Where(place => place.Treatment.Type == here.Treatment.Type)
            .Select(place => place.File!.Key);
    }

    /// <summary>The index lists files as they came, which differs between a fresh start and a day's work.</summary>
    private static int InCorpusOrder(Occurrence left, Occurrence right)
    {
        var one = left.File!.Documents[0];
        var other = right.File!.Documents[0];
        return one.Name == other.Name ? one.Number - other.Number : string.CompareOrdinal(one.Name, other.Name);
    }
}
