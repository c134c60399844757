using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Review.Wording;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Reading;

/// <summary>What a client needs to draw the entities on its screen. Semantic tokens can neither nest nor carry a label.</summary>
internal static class VisibleEntities
{
    /// <summary>In characters. It covers a short scroll, and entities whose tags show while their words do not.</summary>
    private const int Margin = 3000;

    public static JToken For(DocumentRequest request)
    {
        var entities = Near(request.File, request.Range);
        return new JObject
        {
            ["version"] = request.Document.Version,
            ["entities"] = new JArray(entities.Select(entity => ToJson(request, entity))),
        };
    }

    /// <summary>In reading order. Broken markup stays undrawn, and so in full view.</summary>
    public static IEnumerable<Entity> Near(AnnotatedFile file, FileRange range) =>
        file.PlacesIn(new(Math.Max(0, range.Start - Margin), range.End + Margin))
            .SelectMany(place => place.Passage.Overlapping(place.Span))
            .Where(entity => !entity.IsFaulty);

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
