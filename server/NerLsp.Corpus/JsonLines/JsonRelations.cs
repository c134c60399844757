using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.JsonLines;

/// <summary>Finds the relations of a record that a change would leave without their span.</summary>
internal static class JsonRelations
{
    public static string? WarningFor(JsonRecord record, AnnotationChange change)
    {
        var relations = record.Root.Property("relations")?.Children ?? [];

        // doccano refers to a span by its id, which moves along. Prodigy keeps a copy of the span, which does not.
        var ids = SpansOf(change.Removed).Select(span => span.Id?.Written.ToString()).OfType<string>().ToList();
        var places = SpansOf(change.Touched()).Select(span => (span.Start.Count, span.End.Count)).ToList();
        var count = relations.Count(relation => relation.Children.Any(LosesItsSpan));
        return count == 0 ? null : count == 1 ? "a relation refers to it" : $"{count} relations refer to it";

        bool LosesItsSpan(LocatedJson member) => member.Key switch
        {
            "from_id" or "to_id" => ids.Contains(member.Written.ToString()),
            "head_span" or "child_span" => places.Contains((member.Property("start")?.Count, member.Property("end")?.Count)),
            _ => false,
        };
    }

    private static IEnumerable<JsonSpan> SpansOf(IEnumerable<Entity> entities) =>
        entities.Cast<JsonEntity>().SelectMany(entity => entity.Spans);
}
