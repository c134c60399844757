using NerLsp.Lsp.Diagnostics;
using NerLsp.Tagging.Words;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Features.Pulling;

/// <summary>The diagnostics of one file, for a client that pulls them.</summary>
internal sealed class DiagnosticReport
{
    private readonly JRaw _items;

    public DiagnosticReport(List<Diagnostic> diagnostics)
    {
        _items = DiagnosticsJson.Of(diagnostics);
        Id = $"{Hashing.Of((string)_items.Value!):x16}";
    }

    /// <summary>Equal diagnostics have equal ids, so nothing need be remembered of what a client has.</summary>
    public string Id { get; }

    public JObject ToJson(string? previousId) => previousId == Id
        ? new() { ["kind"] = "unchanged", ["resultId"] = Id }
        : new() { ["kind"] = "full", ["resultId"] = Id, ["items"] = _items };
}
