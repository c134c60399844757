using NerLsp.Lsp.Documents;
using NerLsp.Review.Navigation;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Navigation;

internal static class SelectionRanges
{
    public static JToken For(DocumentRequest request) => new JArray(request.Required("positions").Select(position =>
    {
        JObject? outer = null;
        foreach (var range in Enumerable.Reverse(Enclosures.At(request.Review, request.OffsetOf(position))))
        {
            var inner = new JObject { ["range"] = request.ToJson(range) };
            if (outer is not null) inner["parent"] = outer;
            outer = inner;
        }

        return outer;
    }));
}
