using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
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
        var document = request.Review.Document;
        var entities = document.Entities.Where(entity => NameOf(entity).Length > 0).Take(MaxEntities).ToList();
        var inside = entities.ToLookup(entity => entity.Parent);
        return new JArray(client.Profile.NestsSymbols ? inside[null].Select(Nested) : entities.Select(Flat));

        string NameOf(Entity entity) => entity.Span.IsEmpty ? "" : Excerpt.Of(entity.Span.In(document.Plain.Text)).Trim();

        JObject Nested(Entity entity) => new()
        {
            ["name"] = NameOf(entity),
            ["detail"] = entity.Type,
            ["kind"] = Kind,
            ["range"] = request.ToJson(entity.Source),
            ["selectionRange"] = request.ToJson(new TextRange(entity.Open.End, entity.Close.Start)),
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
                ["range"] = request.ToJson(entity.Source),
            },
        };
    }
}
