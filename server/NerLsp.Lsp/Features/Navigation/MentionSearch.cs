using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Corpora;
using NerLsp.Lsp.Documents;
using NerLsp.Review.Navigation;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Features.Navigation;

/// <summary>
/// Looks for tagged mentions across a corpus: in an open file as the editor has it, in a closed one as it was saved.
/// </summary>
internal sealed class MentionSearch(DocumentStore documents, CorpusStore corpora, ClientChannel client)
{
    private const int MaxSymbols = 500;

    public async Task<JToken?> ReferencesAsync(DocumentRequest request)
    {
        if (Mentions.WordsAt(request.Review, request.Offset) is not { } words) return null;
        var key = Mentions.KeyOf(words);
        var mentions = await MentionsAsync(request.Document.Corpus, request.Cancellation);
        return new JArray(mentions.Where(mention => Mentions.KeyOf(mention.Words) == key).Select(mention => mention.Locate()));
    }

    public async Task<JToken?> SymbolsAsync(JToken parameters, CancellationToken cancellation)
    {
        var query = Mentions.KeyOf((string?)parameters["query"] ?? "");
        var found = new List<Mention>();
        foreach (var corpus in corpora.All)
            found.AddRange(
                (await MentionsAsync(corpus, cancellation)).Where(mention =>
                    Mentions.KeyOf(mention.Words).Contains(query, StringComparison.OrdinalIgnoreCase)));
        return new JArray(found.OrderBy(mention => mention.Words.Length).Take(MaxSymbols).Select(mention => new JObject
        {
            ["name"] = Excerpt.Of(mention.Words),
            ["containerName"] = mention.Type,
            ["kind"] = Outline.Kind,
            ["location"] = mention.Locate(),
        }));
    }

    private async Task<IEnumerable<Mention>> MentionsAsync(OpenCorpus? corpus, CancellationToken cancellation)
    {
        if (corpus is not null) await corpus.ScanAsync().WaitAsync(cancellation);
        var (open, openPaths) = await documents.ReviewsInAsync(corpus, cancellation);
        var closed = corpus?.Files.Saved.Where(file => !openPaths.Contains(file.RealPath)) ?? [];
        return open.SelectMany(MentionsIn).Concat(closed.SelectMany(MentionsIn)).Where(mention => mention.Words.Length > 0);
    }

    private IEnumerable<Mention> MentionsIn(ReviewedVersion file) =>
        file.Review.Document.Spans()
            .Where(entity => !entity.Range.IsEmpty)
            .Select(entity => new Mention(entity.Range.In(file.Review.Document.Plain.Text).ToString(), entity.Type, () =>
                LocationOf(file.Uri, Region.Of(file.Review.Lines, file.Review.Document.Plain.ToSource(entity.Range)))));

    private IEnumerable<Mention> MentionsIn(SavedFile file) =>
        file.Documents.SelectMany(
            text => text.Entities,
            (text, entity) =>
                new Mention(entity.Range.In(text.Text).ToString(), entity.Type, () =>
                    LocationOf(DocumentUri.FromFileSystemPath(file.Path), text.Locate(entity.Range))));

    private JObject LocationOf(DocumentUri uri, Region region) =>
        new() { ["uri"] = client.Spellings.AsSpelled(uri).ToString(), ["range"] = region.ToJson() };

    private sealed record Mention(string Words, string Type, Func<JObject> Locate);
}
