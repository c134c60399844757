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

    public int? ProcessId { get; init; }

    public JToken? InitialSettings { get; init; }

    public static ClientProfile Read(JToken initialize)
    {
        object? Value(string path) => (initialize.SelectToken(path) as JValue)?.Value;

        return new()
        {
            TakesVersionedEdits = Value("capabilities.workspace.workspaceEdit.documentChanges") is true,
            // The formats come in the client's order of preference.
            TakesMarkdownHovers = Value("capabilities.textDocument.hover.contentFormat[0]") is "markdown",
            ProcessId = Value("processId") is long id and > 0 and <= int.MaxValue ? (int)id : null,
            AppliesEdits = Value("capabilities.workspace.applyEdit") is true,
            PreviewsEdits = initialize.SelectToken("capabilities.workspace.workspaceEdit.changeAnnotationSupport") is JObject,
            ShowsProgress = Value("capabilities.window.workDoneProgress") is true,
            NestsSymbols = Value("capabilities.textDocument.documentSymbol.hierarchicalDocumentSymbolSupport") is true,
            InitialSettings = initialize.SelectToken("initializationOptions"),
        };
    }
}
