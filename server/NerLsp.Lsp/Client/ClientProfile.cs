using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Client;

/// <summary>All that the server needs from <c>initialize</c>. A value of the wrong type counts as absent.</summary>
internal sealed record ClientProfile
{
    public bool TakesVersionedEdits { get; init; }

    public bool TakesMarkdownHovers { get; init; }

    public bool AppliesEdits { get; init; }

    public bool PreviewsEdits { get; init; }

    public bool ShowsProgress { get; init; }

    public bool NestsSymbols { get; init; }

    /// <summary>Without this, a code action must be a bare command.</summary>
    public bool TakesCodeActionLiterals { get; init; }

    public bool PullsDiagnostics { get; init; }

    public bool RefreshesDiagnostics { get; init; }

    public bool RefreshesTokens { get; init; }

    public int? ProcessId { get; init; }

    public JToken? InitialSettings { get; init; }

    public static ClientProfile Read(JToken initialize)
    {
        object? Value(string path) => (initialize.SelectToken(path) as JValue)?.Value;
        bool Has(string path) => initialize.SelectToken(path) is JObject;
        var refreshesDiagnostics = Value("capabilities.workspace.diagnostics.refreshSupport") is true;

        return new()
        {
            TakesVersionedEdits = Value("capabilities.workspace.workspaceEdit.documentChanges") is true,
            // The formats come in the client's order of preference.
            TakesMarkdownHovers = Value("capabilities.textDocument.hover.contentFormat[0]") is "markdown",
            ProcessId = Value("processId") is long id and > 0 and <= int.MaxValue ? (int)id : null,
            AppliesEdits = Value("capabilities.workspace.applyEdit") is true,
            PreviewsEdits = Has("capabilities.workspace.workspaceEdit.changeAnnotationSupport"),
            ShowsProgress = Value("capabilities.window.workDoneProgress") is true,
            NestsSymbols = Value("capabilities.textDocument.documentSymbol.hierarchicalDocumentSymbolSupport") is true,
            TakesCodeActionLiterals = Has("capabilities.textDocument.codeAction.codeActionLiteralSupport"),

            // Findings also change with no edit, as after a dismissal. One that cannot be told to pull again would miss that.
            PullsDiagnostics = Has("capabilities.textDocument.diagnostic")
                && (refreshesDiagnostics || !Has("capabilities.textDocument.publishDiagnostics")),
            RefreshesDiagnostics = refreshesDiagnostics,
            RefreshesTokens = Value("capabilities.workspace.semanticTokens.refreshSupport") is true,
            InitialSettings = initialize.SelectToken("initializationOptions"),
        };
    }
}
