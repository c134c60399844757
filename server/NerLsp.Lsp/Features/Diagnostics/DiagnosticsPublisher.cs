using NerLsp.Lsp.Client;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Features.Diagnostics;

/// <summary>Pushes diagnostics. Pulling is not offered: OmniSharp's answer to it silences the server for good.</summary>
internal sealed class DiagnosticsPublisher(ClientChannel client)
{
    public void Publish(DocumentUri uri, int? version, List<Diagnostic> diagnostics) =>
        client.Publish(new() { Uri = client.Spellings.AsSpelled(uri), Version = version, Diagnostics = diagnostics });

    public void ReportFailure(DocumentUri uri, Exception error) =>
        client.ShowError($"Could not check {Path.GetFileName(uri.Path)}: {error.Message}");
}
