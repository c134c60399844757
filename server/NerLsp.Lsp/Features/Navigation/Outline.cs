using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using Newtonsoft.Json.Linq;
using SymbolKind = OmniSharp.Extensions.LanguageServer.Protocol.Models.SymbolKind;

namespace NerLsp.Lsp.Features.Navigation;

internal static class Outline
{
    public const int Kind = (int)SymbolKind.Constant;

    /// <summary>Editors ask for the whole outline after each edit.</summary>
    private const int MaxEntities = 2000;

    public static JToken For(DocumentRequest request, ClientChannel client)
    {
        var file = request.File;
        var entities = file.Passages.SelectMany(passage => passage.Entities)
            .Where(entity => NameOf(entity).Length > 0)
            .Take(MaxEntities)
            .ToList();
        var inside = entities.ToLookup(entity => entity.Parent);
        return new JArray(client.Profile.NestsSymbols ? inside[null].Select(Nested) : entities.Select(Flat));

        string NameOf(Entity entity) => Excerpt.Of(entity.Place.Words).Trim();

        JObject Nested(Entity entity) => new()
        {
            ["name"] = NameOf(entity),
            ["detail"] = entity.Type,
            ["kind"] = Kind,
            ["range"] = request.ToJson(file.MarkupOf(entity).Whole),
            ["selectionRange"] = request.ToJson(file.MarkupOf(entity).Inside),
            ["children"] = new JArray(inside[entity].Select(Nested)),
        };

        JObject Flat(Entity entity) => new()
        {
            ["name"] = NameOf(entity),
            ["containerName"] = entity.Type,
            ["kind"] = Kind,
            ["location"] = new JObject
            {
                ["uri"] = client.Spellings.AsSpelled(request.Document.Uri).ToString(),
                ["range"] = request.ToJson(file.MarkupOf(entity).Whole),
            },
        };
    }
}
