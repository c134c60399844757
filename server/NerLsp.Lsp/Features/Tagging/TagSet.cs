using NerLsp.Lsp.Documents;
using NerLsp.Review.Wording;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Tagging;

/// <summary>The model that judges a document, and the document's types in the order of their keys.</summary>
internal static class TagSet
{
    public static JToken For(DocumentRequest request) => new JObject
    {
        ["model"] = Path.GetFileName(request.Review.Model?.Name),
        ["types"] = new JArray(TypeChoices.In(request.File)),
    };
}
