using NerLsp.Lsp.Client;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Diagnostics;

/// <summary>Pushes diagnostics. Pulling is not offered: OmniSharp's answer to it silences the server for good.</summary>
internal sealed class DiagnosticsPublisher(ClientChannel client)
{
    public void Publish(DocumentUri uri, int? version, List<Diagnostic> diagnostics)
    {
        var parameters = new JObject
        {
            ["uri"] = client.Spellings.AsSpelled(uri).ToString(),
            ["diagnostics"] = DiagnosticsJson.Of(diagnostics),
        };
        if (version is not null) parameters["version"] = version;
        client.Notify(TextDocumentNames.PublishDiagnostics, parameters);
    }

    public void ReportFailure(DocumentUri uri, Exception error) =>
        client.ShowError($"Could not check {Path.GetFileName(uri.Path)}: {error.Message}");
}
