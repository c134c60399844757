using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Review;
using NerLsp.Review.Findings;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Features.CodeActions;

/// <summary>The actions that run a command: they reach beyond one place, or teach the model.</summary>
internal sealed class DecisionActions(ReviewedVersion document, ClientChannel client)
{
    /// <summary>Only the preferred fix is what the finding's acceptance describes.</summary>
    public Command? Accepting(Finding finding, Fix fix) =>
        finding is ModelFinding doubt && !fix.NeedsPerson && document.Corpus is not null
            ? new CommandArgument(document.Uri, doubt.Acceptance).For(CommandNames.Accept, "Learn from this fix")
            : null;

    public IEnumerable<CodeAction> Repeating(ModelFinding finding, Fix preferred)
    {
        if (!client.Profile.AppliesEdits) yield break;
        var argument = new CommandArgument(document.Uri, Mistake: finding.Mistake);
        if (document.Review.FixEvery(finding.Mistake) is (_, > 1 and var count))
            yield return ActionFor(argument.For(CommandNames.FixInFile, $"{preferred.Title}: all {count} in this file"));
        if (RepeatedFixCommands.FilesThatMayRepeat(finding).Any())
            yield return ActionFor(argument.For(CommandNames.FixInCorpus, $"{preferred.Title}: all in the corpus"));
    }

    public IEnumerable<CodeAction> Dismissing(ModelFinding finding, bool namesWords) =>
        document.Corpus is null
            ? []
            :
            [
                ActionFor(
                    new CommandArgument(document.Uri, finding.Acceptance.Reversed(), finding.Dismissal).For(
                        CommandNames.Dismiss,
                        namesWords
                            ? $"The annotation is right at {Excerpt.Quoted(finding.Dismissal.Text)}"
                            : "The annotation is right")),
            ];

    public IEnumerable<CodeAction> UndoingDismissals(int offset) =>
        document.Review.DismissalsAt(offset)
            .Select(dismissal =>
                ActionFor(
                    new CommandArgument(document.Uri, Dismissal: dismissal).For(
                        CommandNames.UndoDismissal, $"Undo the dismissal at {Excerpt.Quoted(dismissal.Text)}")));

    private static CodeAction ActionFor(Command command) =>
        new()
        {
            Title = command.Title,
            Kind = CodeActionKind.QuickFix,
            Command = command,
        };
}
