using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Diagnostics;
using NerLsp.Review;
using NerLsp.Review.Findings;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Features.CodeActions;

/// <summary>
/// Quick fixes, refactorings and fix-all. A fix of one place carries its edit, so that any client can apply it.
/// </summary>
internal sealed class CodeActionHandler(DocumentStore documents, ClientChannel client) : ICodeActionHandler
{
    /// <summary>A selection of the whole file must not make a menu of thousands.</summary>
    private const int MaxFindingsInMenu = 50;

    /// <summary>Counting the repeats of a mistake goes through the whole file.</summary>
    private const int MaxFindingsWithRepeats = 3;

    public CodeActionRegistrationOptions GetRegistrationOptions(
        CodeActionCapability capability, ClientCapabilities clientCapabilities) =>
        new() { CodeActionKinds = new(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, CodeActionKind.SourceFixAll) };

    public async Task<CommandOrCodeActionContainer?> Handle(CodeActionParams request, CancellationToken cancellationToken)
    {
        if (await documents.ReviewOfAsync(request.TextDocument.Uri, cancellationToken) is not { } document) return new();
        var selection = document.Review.Lines.FromProtocol(request.Range);
        var only = request.Context?.Only?.ToList() ?? [];

        var actions = new List<CodeAction>();
        if (Allows(only, CodeActionKind.QuickFix)) actions.AddRange(QuickFixes(document, selection));
        if (Allows(only, CodeActionKind.RefactorRewrite))
        {
            var offered = actions.Select(action => action.Title).ToHashSet();
            actions.AddRange(document.Review.RefactoringsAt(selection)
                .Where(fix => !offered.Contains(fix.Title))
                .Select(fix => ToAction(document, fix, CodeActionKind.RefactorRewrite)));
        }

        // Editors ask at each move of the cursor, and fix-all goes through the whole file.
        var cursorMoved = only.Count == 0 && request.Context?.TriggerKind == CodeActionTriggerKind.Automatic;
        if (!cursorMoved && Allows(only, CodeActionKind.SourceFixAll) && document.Review.FixAll() is { } fixAll)
            actions.Add(ToAction(document, fixAll, CodeActionKind.SourceFixAll));
        return new(actions.Select(action => new CommandOrCodeAction(action)));
    }

    /// <summary>Kinds form a hierarchy: asking for <c>source</c> includes <c>source.fixAll</c>.</summary>
    private static bool Allows(List<CodeActionKind> only, CodeActionKind kind) =>
        only.Count == 0
        || only.Any(wanted => wanted.ToString() is "" || $"{kind}.".StartsWith($"{wanted}.", StringComparison.Ordinal));

    private IEnumerable<CodeAction> QuickFixes(ReviewedVersion document, TextRange selection)
    {
        var review = document.Review;
        var findings = review.Findings.Where(finding => finding.Range.Touches(selection)).ToList();
        var decisions = new DecisionActions(document, client);
        return findings.MostConfident(MaxFindingsInMenu)
            .SelectMany(finding =>
                ActionsFor(finding).Select(action => action with { Diagnostics = new(finding.ToDiagnostic(review.Lines)) }))
            .Concat(decisions.UndoingDismissals(selection.Start));

        IEnumerable<CodeAction> ActionsFor(Finding finding)
        {
            var fixes = review.FixesFor(finding);
            var actions = fixes.Select(
                (fix, rank) =>
                    ToAction(document, fix, CodeActionKind.QuickFix) with
                    {
                        IsPreferred = rank == 0,
                        Command = decisions.Accepting(finding, fix),
                    });
            if (finding is not ModelFinding doubt) return actions;
            var repeats =
                findings.Count <= MaxFindingsWithRepeats && fixes is [{ NeedsPerson: false } preferred, ..]
                    ? decisions.Repeating(doubt, preferred)
                    : [];
            return [.. actions, .. repeats, .. decisions.Dismissing(doubt, namesWords: findings.Count > 1)];
        }
    }

    private CodeAction ToAction(ReviewedVersion document, Fix fix, CodeActionKind kind) =>
        new() { Title = fix.Title, Kind = kind, Edit = WorkspaceEdits.For(document, fix, client) };
}
