using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Review.Editing;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Reading;

internal static class InlayHints
{
    private const int MaxHints = 2000;

    public static JToken For(DocumentRequest request) =>
        new JArray(Hints.In(request.Review, request.Range).Take(MaxHints).Select(hint => ToJson(request, hint)));

    private static JObject ToJson(DocumentRequest request, Hint hint)
    {
        var json = new JObject
        {
            ["position"] = request.File.Lines.ToJson(hint.Offset),
            ["label"] = hint.Label,
            ["paddingLeft"] = true,
        };
        if (hint.Fix is not { } fix) return json;

        json["tooltip"] = fix.Title;

        // A hint can edit its own document only.
        if (request.Document.Standoff is null) json["textEdits"] = request.ToJson(fix.Edits);
        return json;
    }
}
