using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Wording;

/// <summary>A finding in few enough letters for a narrow list: <c>PER → LOC</c>, <c>+LOC</c>, <c>−ORG</c>.</summary>
/// <param name="Change">It names the words of the new tags where they are not those underlined.</param>
internal sealed record FindingSummary(string Change, string Words)
{
    /// <returns>Null for a fault in the markup, whose message is short already.</returns>
    public static FindingSummary? Of(FileReview review, Finding finding)
    {
        if (finding.Candidate?.Correction is not { Removed: var removed, Added: var added }) return null;

        var change =
            removed.Length == 0 ? $"+{List(added)}"
            : added.Length == 0 ? $"−{List(removed)}"
            : $"{List(removed)} → {List(added)}";
        return new(change, Excerpt.Of(finding.Place.Words));

        string List(Mention[] mentions) => string.Join(", ", mentions.Select(Describe));

        string Describe(Mention mention)
        {
            var label = TypeChoices.LabelOf(review.File.Types, review.PassageOf(finding).Reading.Model.Types[mention.Type]);
            var words = finding.Place with { Span = review.SentenceOf(finding).SpanOf(mention.Tokens) };
            return words == finding.Place ? label : $"{label} {words.Quoted}";
        }
    }
}
