using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Diagnostics;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Lsp.Features.Decisions;
using NerLsp.Lsp.Features.Learning;
using NerLsp.Lsp.Features.Tagging;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using Newtonsoft.Json.Linq;
using TextEdit = NerLsp.Corpus.Text.TextEdit;

namespace NerLsp.Lsp.Features.CodeActions;

/// <summary>
/// Quick fixes, refactorings, fix-all and learning. A fix of one place carries its edit, so that any client can apply it.
/// </summary>
internal sealed class CodeActionMenu(DocumentRequest request, LearningAction learning, ClientChannel client)
{
    public const string QuickFix = "quickfix";

    private const string Rewrite = "refactor.rewrite";
    private const string FixAll = "source.fixAll";
    private const string Learn = "source.learn";

    /// <summary>A selection of the whole file must not make a menu of thousands.</summary>
    private const int MaxFindingsInMenu = 50;

    /// <summary>Counting the repeats of a mistake goes through the whole file.</summary>
    private const int MaxFindingsWithRepeats = 3;

    /// <summary>Editors ask at each move of the cursor, and tagging the other places reads the whole file again.</summary>
    private const int MaxLengthReadUnasked = 100_000;

    /// <summary>
    /// In a longer file, the edits that go through all of it are made only once they are chosen or asked for by kind.
    /// </summary>
    private const int MaxLengthPlannedAhead = 500_000;

    private readonly List<string> _only = [.. request.Parameters.SelectTokens("context.only[*]").Select(kind => $"{kind}")];
    private readonly DecisionActions _decisions = new(request.Document, client);

    public static JObject Capability => new() { ["codeActionKinds"] = new JArray(QuickFix, Rewrite, FixAll, Learn) };

    private FileReview Review => request.Review;

    private bool DefersWholeFileEdits =>
        _only.Count == 0 && client.Profile.AppliesEdits && request.File.Length > MaxLengthPlannedAhead;

    public JArray Actions()
    {
        var isAutomatic = request.Parameters.SelectToken("context.triggerKind") is JValue { Value: 2L };
        var cursorMoved = _only.Count == 0 && isAutomatic;
        var actions = Allows(QuickFix) ? QuickFixes().ToList() : [];
        if (Allows(Rewrite))
        {
            var offered = actions.Select(action => (string?)action["title"]).ToHashSet();
            var refactorings = Review.RefactoringsAt(request.Range)
                .Where(fix => !offered.Contains(fix.Title) && !offered.Contains(fix.TitleWithWords));
            actions.AddRange(refactorings.Select(fix => Editing(fix.Title, Rewrite, fix.Edits)));
            if (!cursorMoved || request.File.Length <= MaxLengthReadUnasked) actions.AddRange(TaggingOtherPlaces());
        }

        // Fix-all goes through the whole file too.
        if (!cursorMoved && Allows(FixAll) && FixingAll() is { } all) actions.Add(all);
        // Never unasked: an editor may run all source actions on saving.
        if (!isAutomatic && Allows(Learn) && learning.For(request.Document, isAskedFor: _only.Contains(Learn)) is { } command)
            actions.Add(Running(command, Learn));
        return BareCommands.AreNeededBy(client.Profile) ? BareCommands.Of(actions, request.Document) : new(actions);
    }

    private static JObject Running(JObject command, string kind = QuickFix) =>
        new() { ["title"] = command["title"], ["kind"] = kind, ["command"] = command };

    /// <summary>Kinds form a hierarchy: asking for <c>source</c> includes <c>source.fixAll</c>.</summary>
    private bool Allows(string kind) =>
        _only.Count == 0 || _only.Exists(wanted => wanted is "" || $"{kind}.".StartsWith($"{wanted}.", StringComparison.Ordinal));

    private JObject? FixingAll()
    {
        var title = FixAllWording.TitleFor(Review.Options);
        if (!WholeFileFix.MayChange(Review)) return null;
        if (DefersWholeFileEdits)
            return Running(new CommandArgument(request.Document.Uri).For(CommandNames.FixAll, title), FixAll);
        if (WholeFileFix.Of(Review) is not { Edits: [_, ..] } all) return null;
        var action = Editing(title, FixAll, all.Edits);
        action["command"] = new CommandArgument(request.Document.Uri, Note: FixAllWording.NoteOn(all))
            .For(CommandNames.ReportFixes, "Report the fixes");
        return action;
    }

    private IEnumerable<JObject> TaggingOtherPlaces()
    {
        if (OtherPlaces.At(request.Document, request.Range.Start) is not { } others) yield break;
        if (DefersWholeFileEdits) yield return Running(others.LaterInFile(), Rewrite);
        else if (others.InFile() is { } fix) yield return Editing(fix.Title, Rewrite, fix.Edits);
        if (client.Profile.AppliesEdits && others.InCorpus() is { } command) yield return Running(command, Rewrite);
    }

    /// <summary>An editor may add the fixes of a line's other findings to the menu, and show equal titles once.</summary>
    private bool SharesItsLine(Finding finding)
    {
        var lines = request.File.Lines;
        var line = lines[lines.PositionOf(finding.Range.Start).Line];
        return Review.Findings.Touching(line).Any(other => !ReferenceEquals(other, finding));
    }

    private IEnumerable<JObject> QuickFixes()
    {
        // A cursor on a tag that stands apart from its words means those words.
        var selection = request.Range;
        var onWords = FileRange.At(request.File.CursorAt(selection.Start)?.InFile ?? selection.Start);
        var findings = Review.Findings.Touching(selection.Union(onWords))
            .Where(finding => finding.Range.Touches(selection) || finding.Range.Touches(onWords))
            .ToList();
        foreach (var finding in findings.MostConfident(MaxFindingsInMenu))
        {
            var diagnostics = DiagnosticsJson.Of([Review.DiagnosticOf(finding)]);
            foreach (var action in ActionsFor(finding, findings.Count))
            {
                action["diagnostics"] = diagnostics;
                yield return action;
            }
        }

        foreach (var command in _decisions.UndoingDismissals(selection.Start)) yield return Running(command);
    }

    private IEnumerable<JObject> ActionsFor(Finding finding, int findingsInMenu)
    {
        var fixes = Review.FixesFor(finding);
        var namesWords = findingsInMenu > 1 || SharesItsLine(finding);
        foreach (var (rank, fix) in fixes.Index())
        {
            var action = Editing(namesWords ? fix.TitleWithWords : fix.Title, QuickFix, fix.Edits);
            if (rank == 0 && (finding.Fault is not null || !fix.NeedsPerson)) action["isPreferred"] = true;
            if (_decisions.Accepting(finding, fix) is { } accepting) action["command"] = accepting;
            yield return action;
        }

        if (findingsInMenu <= MaxFindingsWithRepeats && fixes is [{ NeedsPerson: false } preferred, ..])
        {
            foreach (var command in _decisions.Repeating(finding, preferred)) yield return Running(command);
        }

        if (_decisions.Dismissing(finding, namesWords) is { } dismissing) yield return Running(dismissing);
    }

    private JObject Editing(string title, string kind, IReadOnlyList<TextEdit> edits) =>
        new() { ["title"] = title, ["kind"] = kind, ["edit"] = WorkspaceEdits.Across([(request.Document, edits)], client) };
}
