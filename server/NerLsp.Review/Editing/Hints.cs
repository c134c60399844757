using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Editing;

/// <param name="Fix">Takes the suggestion.</param>
internal sealed record Hint(int Offset, string Label, Fix? Fix = null);

/// <summary>What can stand beside the text: an unsure tag's probability, and the type that a finding suggests.</summary>
internal static class Hints
{
    /// <summary>Most tags are above this, and a hint on each would bury the few that matter.</summary>
    private const double Sure = 0.95;

    public static IEnumerable<Hint> In(DocumentReview review, TextRange range)
    {
        if (review.View is not { } view) yield break;
        var document = review.Document;
        foreach (var entity in document.Overlapping(new(document.Plain.ToPlain(range.Start), document.Plain.ToPlain(range.End))))
        {
            if (view.SentenceAt(entity.Span.Start) is { } sentence && view.MentionOf(entity, sentence) is { } mention
                && view.PredictionOf(sentence, mention).Probability is < Sure and var probability)
                yield return new(entity.Close.End, Percent.Format(probability));
        }

        foreach (var finding in review.Findings.OfType<ModelFinding>().Where(finding => finding.Range.Overlaps(range)))
        {
            if (finding.Verdict.Correction.Added is not [var added, ..]
                || view.SentenceAt(review.PlainRangeOf(finding).Start) is not { } sentence)
                continue;
            var guess = view.PredictionOf(sentence, added);
            var label = $"{TypeChoices.LabelOf(document.Types, guess.Type)}? {Percent.Format(guess.Probability)}";
            yield return new(document.Plain.ToSource(guess.Span).End, label, review.AutomaticFixFor(finding));
        }
    }
}
