using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Review.Descriptions;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Features.Hovers;

internal sealed class HoverHandler(DocumentStore documents, ClientChannel client) : IHoverHandler
{
    public HoverRegistrationOptions GetRegistrationOptions(HoverCapability capability, ClientCapabilities clientCapabilities) =>
        new();

    public async Task<Hover?> Handle(HoverParams request, CancellationToken cancellationToken)
    {
        var uri = UriSpellings.Plain(request.TextDocument.Uri);
        if (await documents.ReviewOfAsync(uri, cancellationToken) is not { Review: var review }) return null;
        var offset = review.File.Lines.OffsetOf(request.Position);
        if (review.Describe(offset) is not { } entity) return null;

        var markdown = client.Profile.TakesMarkdownHovers;
        return new Hover
        {
            // A tag may stand far from its words, and a hover that is not under the mouse closes at once.
            Range = entity.Range.Touches(FileRange.At(offset)) ? review.File.Lines.ToProtocol(entity.Range) : null,
            Contents = new(new MarkupContent
            {
                Kind = markdown ? MarkupKind.Markdown : MarkupKind.PlainText,
                Value = new HoverText(markdown).Describe(entity, EntityBackground.At(review, offset)),
            }),
        };
    }
}
