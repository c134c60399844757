using NerLsp.Lsp.Documents;
using NerLsp.Review.Editing;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Reading;

internal static class InlayHints
{
    private const int MaxHints = 2000;

    public static JToken For(DocumentRequest request) =>
        new JArray(
            Hints.In(request.Review, request.Range)
                .Take(MaxHints)
                .Select(hint =>
                {
                    var json = new JObject
                    {
                        ["position"] = request.Review.Lines.ToJson(hint.Offset),
                        ["label"] = hint.Label,
                        ["paddingLeft"] = true,
                    };
                    if (hint.Fix is { } fix) (json["tooltip"], json["textEdits"]) = (fix.Title, request.ToJson(fix.Edits));
                    return json;
                }));
}
