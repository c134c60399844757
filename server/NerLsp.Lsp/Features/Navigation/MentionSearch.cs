using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Review.Navigation;
using NerLsp.Workspace.Corpora;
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
        var closed = corpus?.Files.All.Where(file => !openPaths.Contains(file.RealPath)) ?? [];
        return open.SelectMany(MentionsIn).Concat(closed.SelectMany(MentionsIn)).Where(mention => mention.Words.Length > 0);
    }

    private IEnumerable<Mention> MentionsIn(ReviewedVersion open) => MentionsIn(open.Uri, open.File.Documents());

    private IEnumerable<Mention> MentionsIn(SavedFile closed) =>
        MentionsIn(UriSpellings.OfPath(closed.Path), closed.Documents);

    private IEnumerable<Mention> MentionsIn(DocumentUri uri, List<AnnotatedText> texts) =>
        from text in texts
        from entity in text.Entities
        select new Mention(entity.Range.In(text.Text).ToString(), entity.Type, () => LocationOf(uri, text.Locate(entity.Range)));

    private JObject LocationOf(DocumentUri uri, Region region) =>
        new() { ["uri"] = client.Spellings.AsSpelled(uri).ToString(), ["range"] = region.ToJson() };

    private sealed record Mention(string Words, string Type, Func<JObject> Locate);
}
