using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Editing;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Reading;

/// <summary>What a client needs to draw the entities on its screen. Semantic tokens can neither nest nor carry a label.</summary>
internal static class VisibleEntities
{
    /// <summary>In characters, so that a short scroll shows nothing undrawn however long the lines are.</summary>
    private const int Margin = 3000;

    public static JToken For(DocumentRequest request)
    {
        var (document, visible) = (request.Review.Document, request.Range);
        var span = new TextRange(
            document.Plain.ToPlain(Math.Max(0, visible.Start - Margin)), document.Plain.ToPlain(visible.End + Margin));

        // Broken markup stays undrawn, and so in full view.
        var entities = document.Overlapping(span).Where(entity => !entity.IsFaulty);
        return new JObject { ["version"] = request.Document.Version, ["entities"] = new JArray(entities.Select(ToJson)) };

        JObject ToJson(Entity entity) => new()
        {
            ["open"] = request.ToJson(entity.Open.Range),
            ["type"] = request.ToJson(entity.Open.Tag.TypeValue.Shift(entity.Open.Start)),
            ["close"] = request.ToJson(entity.Close.Range),
            ["label"] = TypeChoices.LabelOf(document.Types, entity.Type),
            ["colour"] = TypeChoices.ColourOf(document.Types, entity.Type),
            ["level"] = entity.Level,
        };
    }
}
