using NerLsp.Corpus.Text;
using NerLsp.Review.Editing;
using NerLsp.Review.Findings;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Navigation;

/// <summary>A finding in few enough letters for a narrow list: <c>PER → LOC</c>, <c>+LOC</c>, <c>−ORG</c>.</summary>
/// <param name="Change">It names the words of the new tags where they are not those underlined.</param>
internal sealed record FindingSummary(string Change, string Words)
{
    /// <returns>Null for a fault in the markup, whose message is short already.</returns>
    public static FindingSummary? Of(DocumentReview review, Finding finding)
    {
        var (document, span) = (review.Document, review.PlainRangeOf(finding));
        if (finding is not ModelFinding doubt || review.View is not { } view || view.SentenceAt(span.Start) is not { } sentence)
            return null;
        var (removed, added) = (doubt.Verdict.Correction.Removed, doubt.Verdict.Correction.Added);
        var change =
            removed.Length == 0 ? $"+{List(added)}"
            : added.Length == 0 ? $"−{List(removed)}"
            : $"{List(removed)} → {List(added)}";
        return new(change, Excerpt.Of(span.In(document.Plain.Text)));

        string List(Mention[] mentions) =>
            string.Join(
                ", ",
                mentions.Select(mention =>
                    TypeChoices.LabelOf(document.Types, view.Model.Types[mention.Type])
                    + (
                        sentence.SpanOf(mention) is var words && words == span
                            ? ""
                            : $" {Excerpt.Quoted(words.In(document.Plain.Text))}")));
    }
}
