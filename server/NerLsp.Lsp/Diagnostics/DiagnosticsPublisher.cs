using System.Collections.Concurrent;
using NerLsp.Lsp.Client;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Diagnostics;

/// <summary>Pushes the diagnostics of each review. A client that pulls them is only told when it could not know to ask.</summary>
internal sealed class DiagnosticsPublisher(ClientChannel client)
{
    private readonly ConcurrentDictionary<DocumentUri, int?> _lastVersions = new();
    private readonly Refresh _diagnostics = new(client, "workspace/diagnostic/refresh");
    private readonly Refresh _tokens = new(client, "workspace/semanticTokens/refresh");

    public void Publish(DocumentUri uri, int? version, List<Diagnostic> diagnostics)
    {
        var isUnedited = _lastVersions.TryGetValue(uri, out var last) && last == version;
        _lastVersions[uri] = version;
        Push(uri, version, diagnostics);
        if (!isUnedited) return;
        AskToPullAgain();

        // The entities of a brat text change with its .ann file.
        if (client.Profile.RefreshesTokens) _tokens.Request();
    }

    public void Withdraw(DocumentUri uri)
    {
        _lastVersions.TryRemove(uri, out _);
        Push(uri, version: null, []);
        AskToPullAgain();
    }

    /// <summary>For a change that may concern closed files, which nothing reviews unasked.</summary>
    public void AskToPullAgain()
    {
        if (client.Profile is { PullsDiagnostics: true, RefreshesDiagnostics: true }) _diagnostics.Request();
    }

    public void ReportFailure(DocumentUri uri, Exception error) =>
        client.ShowError($"Could not check {Path.GetFileName(uri.Path)}: {error.Message}");

    private void Push(DocumentUri uri, int? version, List<Diagnostic> diagnostics)
    {
        if (client.Profile.PullsDiagnostics) return;
        var parameters = new JObject
        {
            ["uri"] = client.Spellings.AsSpelled(uri).ToString(),
            ["diagnostics"] = DiagnosticsJson.Of(diagnostics),
        };
        if (version is not null) parameters["version"] = version;
        client.Notify(TextDocumentNames.PublishDiagnostics, parameters);
    }
}
