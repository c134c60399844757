using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Wording;

namespace NerLsp.Review.Editing;

/// <param name="Offset">In the file.</param>
/// <param name="Fix">Takes the suggestion.</param>
internal sealed record Hint(int Offset, string Label, Fix? Fix = null);

/// <summary>What can stand beside the text: an unsure tag's probability, and the type that a finding suggests.</summary>
internal static class Hints
{
    /// <summary>Most tags are above this, and a hint on each would bury the few that matter.</summary>
    private const double Sure = 0.95;

    public static IEnumerable<Hint> In(FileReview review, FileRange range) =>
        Probabilities(review, range).Concat(Suggestions(review, range));

    private static IEnumerable<Hint> Probabilities(FileReview review, FileRange range)
    {
        foreach (var entity in review.File.PlacesIn(range).SelectMany(place => place.Passage.Overlapping(place.Span)))
        {
            if (review.Reading.Of(entity.Passage) is { } reading
                && reading.SentenceAt(entity.Span.Start) is { } sentence
                && reading.MentionOf(entity, sentence) is { } mention
                && reading.PredictionOf(sentence, mention).Probability is < Sure and var probability)
                yield return new(review.File.MarkupOf(entity).Close.End, Percent.Format(probability));
        }
    }

    private static IEnumerable<Hint> Suggestions(FileReview review, FileRange range)
    {
        foreach (var finding in review.Findings.Touching(range).Where(finding => finding.Range.Overlaps(range)))
        {
            if (finding.Candidate?.Correction.Added is not [var added, ..]) continue;

            var guess = review.PassageOf(finding).Reading.PredictionOf(review.SentenceOf(finding), added);
            var label = $"{TypeChoices.LabelOf(review.File.Types, guess.Type)}? {Percent.Format(guess.Probability)}";
            yield return new(
                review.File.Locate(finding.Place with { Span = guess.Span }).End, label, review.AutomaticFixFor(finding));
        }
    }
}
