using MediatR;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace NerLsp.Lsp.Features.Sync;

/// <summary>
/// Keeps the server's copy of each text. These notifications hold up all requests, so they leave the review to the
/// background. Saves are not asked for: they change nothing, and would cancel running requests.
/// </summary>
internal sealed class TextSyncHandler(DocumentStore documents)
    : IDidOpenTextDocumentHandler, IDidChangeTextDocumentHandler, IDidCloseTextDocumentHandler, ITextDocumentIdentifier
{
    public Task<Unit> Handle(DidOpenTextDocumentParams request, CancellationToken cancellationToken)
    {
        var opened = request.TextDocument;
        documents.Open(UriSpellings.Plain(opened.Uri), opened.Text ?? "", opened.Version);
        return Unit.Task;
    }

    public Task<Unit> Handle(DidChangeTextDocumentParams request, CancellationToken cancellationToken)
    {
        if (documents.Find(UriSpellings.Plain(request.TextDocument.Uri)) is { } document)
            documents.Update(document, request.ContentChanges.Aggregate(document.Text, Apply), request.TextDocument.Version);
        return Unit.Task;
    }

    public Task<Unit> Handle(DidCloseTextDocumentParams request, CancellationToken cancellationToken)
    {
        documents.Close(UriSpellings.Plain(request.TextDocument.Uri));
        return Unit.Task;
    }

    public TextDocumentAttributes GetTextDocumentAttributes(DocumentUri uri) => new(uri, "enamex");

    TextDocumentOpenRegistrationOptions IRegistration<TextDocumentOpenRegistrationOptions, TextSynchronizationCapability>
        .GetRegistrationOptions(TextSynchronizationCapability capability, ClientCapabilities clientCapabilities) => new();

    TextDocumentChangeRegistrationOptions IRegistration<TextDocumentChangeRegistrationOptions, TextSynchronizationCapability>
        .GetRegistrationOptions(TextSynchronizationCapability capability, ClientCapabilities clientCapabilities) =>
        new() { SyncKind = TextDocumentSyncKind.Incremental };

    TextDocumentCloseRegistrationOptions IRegistration<TextDocumentCloseRegistrationOptions, TextSynchronizationCapability>
        .GetRegistrationOptions(TextSynchronizationCapability capability, ClientCapabilities clientCapabilities) => new();

    private static PiecedText Apply(PiecedText text, TextDocumentContentChangeEvent change) =>
        change.Range is null
            ? text.ReplacedBy(change.Text ?? "")
            : text.With([new(text.FromProtocol(change.Range), change.Text ?? "")]);
}
