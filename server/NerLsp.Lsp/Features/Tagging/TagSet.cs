using NerLsp.Review.Editing;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Tagging;

/// <summary>The model that judges a document, and the document's types in the order of their keys.</summary>
internal static class TagSet
{
    public static JToken For(DocumentRequest request) => new JObject
    {
        ["model"] = Path.GetFileName(request.Review.View?.Model.Name),
        ["types"] = new JArray(TypeChoices.In(request.Review.Document)),
    };
}
