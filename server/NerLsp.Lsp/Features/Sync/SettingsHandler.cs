using MediatR;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace NerLsp.Lsp.Features.Sync;

internal sealed class SettingsHandler(EditorSettings settings, DocumentStore documents) : DidChangeConfigurationHandlerBase
{
    public override Task<Unit> Handle(DidChangeConfigurationParams request, CancellationToken cancellationToken)
    {
        // Clients also send this empty, or about other servers, and that must not undo the initialization options.
        var concernsUs = request.Settings is JObject given
            && (given.ContainsKey("nerlsp") || given.ContainsKey("model") || given.ContainsKey("minConfidence"));
        if (concernsUs && settings.Apply(request.Settings)) documents.ReconfigureAll();
        return Unit.Task;
    }
}
