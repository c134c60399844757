using NerLsp.Corpus.Passages;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Review.Wording;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Reading;

/// <summary>What a client needs to draw the entities on its screen. Semantic tokens can neither nest nor carry a label.</summary>
internal static class VisibleEntities
{
    /// <summary>In characters, so that a short scroll shows nothing undrawn however long the lines are.</summary>
    private const int Margin = 3000;

    public static JToken For(DocumentRequest request)
    {
        var visible = request.Range;
        var near = request.File.PlacesIn(new(Math.Max(0, visible.Start - Margin), visible.End + Margin));

        // Broken markup stays undrawn, and so in full view.
        var entities = near.SelectMany(place => place.Passage.Overlapping(place.Span)).Where(entity => !entity.IsFaulty);
        return new JObject
        {
            ["version"] = request.Document.Version,
            ["entities"] = new JArray(entities.Select(entity => ToJson(request, entity))),
        };
    }

    private static JObject ToJson(DocumentRequest request, Entity entity)
    {
        var markup = request.File.MarkupOf(entity);
        return new()
        {
            ["open"] = request.ToJson(markup.Open),
            ["type"] = request.ToJson(markup.Types.FirstOrDefault(markup.Open)),
            ["close"] = request.ToJson(markup.Close),
            ["words"] = new JArray(markup.Words.Select(request.ToJson)),
            ["types"] = new JArray(markup.Types.Select(request.ToJson)),
            ["label"] = TypeChoices.LabelOf(request.File.Types, entity.Type),
            ["colour"] = TypeChoices.ColourOf(request.File.Types, entity.Type),
            ["level"] = entity.Level,
        };
    }
}
