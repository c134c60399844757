using MediatR;
using NerLsp.Lsp.Documents;
using NerLsp.Workspace.Corpora;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace NerLsp.Lsp.Features.Sync;

/// <summary>A client that watches files spares the wait for the next poll.</summary>
internal sealed class WatchedFilesHandler(DocumentStore documents, CorpusStore corpora) : IDidChangeWatchedFilesHandler
{
    public DidChangeWatchedFilesRegistrationOptions GetRegistrationOptions(
        DidChangeWatchedFilesCapability capability, ClientCapabilities clientCapabilities) => new();

    public Task<Unit> Handle(DidChangeWatchedFilesParams request, CancellationToken cancellationToken)
    {
        documents.ReconsiderAll();
        corpora.FollowDisk(isReported: true);
        return Unit.Task;
    }
}
