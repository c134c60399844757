using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Decisions;

/// <summary>The commands of the actions that reach beyond one place, or teach the model.</summary>
internal sealed class DecisionActions(ReviewedVersion document, ClientChannel client)
{
    private FileReview Review => document.Review;

    /// <summary>Only the preferred fix is what the finding's acceptance describes.</summary>
    public JObject? Accepting(Finding finding, Fix fix) =>
        document.Corpus is not null
            && Review.AcceptanceOf(finding) is { } acceptance
            && ReferenceEquals(fix.Change, finding.Changes[0])
            ? new CommandArgument(document.Uri, acceptance).For(CommandNames.Accept, "Learn from this fix")
            : null;

    public IEnumerable<JObject> Repeating(Finding finding, Fix preferred)
    {
        if (!client.Profile.AppliesEdits || Review.MistakeOf(finding) is not { } mistake) yield break;

        var argument = new CommandArgument(document.Uri, Mistake: mistake);
        if (RepeatedFix.ChangesFor(Review, finding).Count is > 1 and var count)
            yield return argument.For(CommandNames.FixInFile, $"{preferred.Title}: all {count} in this file");
        if (Review.FilesThatMayRepeat(finding).Any())
            yield return argument.For(CommandNames.FixInCorpus, $"{preferred.Title}: all in the corpus");
    }

    public JObject? Dismissing(Finding finding, bool namesWords)
    {
        if (document.Corpus is null || Review.DismissalOf(finding) is not { } dismissal) return null;

        var title = namesWords ? $"The annotation is right at {Excerpt.Quoted(dismissal.Text)}" : "The annotation is right";
        return new CommandArgument(document.Uri, Review.AcceptanceOf(finding)?.Reversed(), dismissal)
            .For(CommandNames.Dismiss, title);
    }

    public IEnumerable<JObject> UndoingDismissals(int offset) => Review.DismissalsAt(offset).Select(dismissal =>
        new CommandArgument(document.Uri, Dismissal: dismissal)
            .For(CommandNames.UndoDismissal, $"Undo the dismissal at {Excerpt.Quoted(dismissal.Text)}"));
}
