using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.CodeActions;
using NerLsp.Lsp.Features.Learning;
using NerLsp.Lsp.Features.Navigation;
using NerLsp.Lsp.Features.Panel;
using NerLsp.Lsp.Features.Pulling;
using NerLsp.Lsp.Features.Queue;
using NerLsp.Lsp.Features.Reading;
using NerLsp.Lsp.Features.Tagging;
using NerLsp.Lsp.Transport;
using NerLsp.Workspace.Corpora;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Routing;

/// <summary>Routes the requests that are answered in plain JSON. OmniSharp's types would send unset fields as null.</summary>
internal sealed class RequestTable(
    RequestRunner runner, DocumentStore documents, CorpusStore corpora, CorpusReviews reviews, ClientChannel client)
{
    public static JObject CapabilitiesFor(ClientProfile profile)
    {
        var capabilities = new JObject
        {
            ["codeActionProvider"] = CodeActionMenu.Capability,
            ["inlayHintProvider"] = true,
            ["semanticTokensProvider"] = SemanticTokens.Capability,
            ["completionProvider"] = new JObject { ["triggerCharacters"] = new JArray("<", "/", "\"") },
            ["documentSymbolProvider"] = true,
            ["selectionRangeProvider"] = true,
            ["documentHighlightProvider"] = true,
            ["referencesProvider"] = true,
            ["renameProvider"] = new JObject { ["prepareProvider"] = true },
            ["workspaceSymbolProvider"] = true,
        };
        if (profile.PullsDiagnostics) capabilities["diagnosticProvider"] = PulledDiagnostics.Capability;
        return capabilities;
    }

    public void Fill(LearningAction learning)
    {
        var search = new MentionSearch(documents, corpora, client);
        var rename = new TypeRename(reviews, client);
        var queue = new QueueEntries(client);
        var tagEdits = new TagEdits(client);
        var pulled = new PulledDiagnostics(documents, corpora, reviews, client);
        var panel = new PanelRequests(documents, corpora, reviews, client);

        runner.Add("textDocument/diagnostic", GivesWayTo.Nothing, pulled.OfDocumentAsync);
        runner.Add("workspace/diagnostic", GivesWayTo.Nothing, pulled.OfWorkspaceAsync);
        Add("textDocument/codeAction", request => new CodeActionMenu(request, learning, client).Actions(), () => new JArray());
        Add("textDocument/semanticTokens/full", SemanticTokens.InFile);
        Add("textDocument/semanticTokens/range", SemanticTokens.InRange);
        Add("textDocument/inlayHint", InlayHints.For);
        Add("textDocument/completion", Completions.For);
        Add("textDocument/documentSymbol", request => Outline.For(request, client));
        Add("textDocument/selectionRange", SelectionRanges.For);
        Add("textDocument/documentHighlight", Highlights.For);
        runner.Add("textDocument/references", GivesWayTo.Edits, AboutDocument(search.ReferencesAsync));
        Add("textDocument/prepareRename", TypeRename.Prepare);
        runner.Add(
            "textDocument/rename", GivesWayTo.OpeningAndClosing, AboutDocument(rename.RenameAsync, TypeRename.RefuseUnchecked));
        runner.Add("workspace/symbol", GivesWayTo.Edits, search.SymbolsAsync);

        Add("nerlsp/entities", VisibleEntities.For);
        Add("nerlsp/tagSet", TagSet.For);
        Add("nerlsp/editTags", tagEdits.ForKey);
        Add("nerlsp/preAnnotate", tagEdits.PreAnnotate);
        Add("nerlsp/findings", queue.InDocument);
        Add("nerlsp/resolveFinding", queue.Resolve);
        runner.Add("nerlsp/panel", GivesWayTo.OpeningAndClosing, panel.AnswerAsync);
    }

    private void Add(string method, Func<DocumentRequest, JToken?> answer, Func<JToken>? ifNotChecked = null) =>
        runner.Add(method, GivesWayTo.Edits, AboutDocument(request => Task.FromResult(answer(request)), ifNotChecked));

    private RequestHandler AboutDocument(Func<DocumentRequest, Task<JToken?>> answer, Func<JToken>? ifNotChecked = null) =>
        async (parameters, cancellation) =>
            UriSpellings.Parse((string?)parameters.SelectToken("textDocument.uri")) is { } uri
            && await documents.ReviewOfAsync(uri, cancellation) is { } document
                ? await answer(new(document, parameters, cancellation))
                : ifNotChecked?.Invoke();
}
