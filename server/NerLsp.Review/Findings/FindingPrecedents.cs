using NerLsp.Review.Consistency;
using NerLsp.Review.Evidence;
using NerLsp.Review.Versions;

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
        var places = review.Judged.Agreeing.Of(review.Judged, review.IndexedOf(finding), candidate.Subject, candidate.Proposed);
        return [.. places.Take(count)];
    }

    /// <summary>The keys of the other files that treat a finding's words as it does.</summary>
    public static IEnumerable<string> FilesThatMayRepeat(this FileReview review, Finding finding)
    {
        if (finding.Candidate is not { Subject: var tokens } || review.Options.Corpus is not { } corpus) return [];
        var sentence = review.IndexedOf(finding);
        var type = Treatment.Of(tokens, sentence.Tags).Type;
        return corpus.Index.PlacesOf(sentence.WordsOf(tokens), corpus.OwnKey)
            .Where(found => found.Place.Standing.Shared?.Type == type)
            .Select(found => found.Sentence.Place.Key);
    }

    /// <summary>The sentences of the file that have a candidate about the same words, in its order.</summary>
    public static IEnumerable<KeptSentence> SentencesThatMayRepeat(this FileReview review, Finding finding) =>
        review.Judged.Sources.Own.PlacesOf(review.IndexedOf(finding).WordsOf(finding.Candidate!.Subject))
            .Select(place => (Sentence: (KeptSentence)place.Sentence, place.Tokens))
            .Where(place => place.Sentence.Judgement.Candidates.Any(candidate => candidate.Subject == place.Tokens))
            .Select(place => place.Sentence)
            .Distinct()
            .OrderBy(sentence => sentence.Position);

    private static KeptSentence IndexedOf(this FileReview review, Finding finding) =>
        review.Judged.KeptOf(finding.Place.Passage).Sentences[finding.Sentence];
}
