using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.JsonLines;

/// <summary>The relations of a record, and those that a change would leave without their span.</summary>
internal static class JsonRelations
{
    /// <summary>The ids that doccano's relations refer to.</summary>
    public static IEnumerable<LocatedJson> IdsIn(JsonRecord record) =>
        MembersIn(record).Where(member => member.Key is "from_id" or "to_id");

    /// <summary>The copies of spans that Prodigy's relations hold.</summary>
    public static IEnumerable<JsonSpan> CopiesIn(JsonRecord record) =>
        MembersIn(record)
            .Where(member => member.Key is "head_span" or "child_span")
            .Select(member => JsonSpan.Of(member)).OfType<JsonSpan>();

    public static bool RefersTo(JsonRecord record, JsonSpan span) => CountLosing(record, [span], [span]) > 0;

    public static string? WarningFor(JsonRecord record, AnnotationChange change) =>
        CountLosing(record, SpansOf(change.Removed), SpansOf(change.Touched())) switch
        {
            0 => null,
            1 => "a relation refers to it",
            var count => $"{count} relations refer to it",
        };

    // doccano refers to a span by its id, which moves along. Prodigy keeps a copy of the span, which does not.
    private static int CountLosing(JsonRecord record, IEnumerable<JsonSpan> removed, IEnumerable<JsonSpan> touched)
    {
        var ids = removed.Select(span => span.Id?.Written.ToString()).OfType<string>().ToList();
        var places = touched.Select(span => (span.Start.Count, span.End.Count)).ToList();
        return record.Relations.Count(relation => relation.Children.Any(LosesItsSpan));

        bool LosesItsSpan(LocatedJson member) => member.Key switch
        {
            "from_id" or "to_id" => ids.Contains(member.Written.ToString()),
            "head_span" or "child_span" => places.Contains((member.Property("start")?.Count, member.Property("end")?.Count)),
            _ => false,
        };
    }

    private static IEnumerable<LocatedJson> MembersIn(JsonRecord record) =>
        record.Relations.SelectMany(relation => relation.Children);

    private static IEnumerable<JsonSpan> SpansOf(IEnumerable<Entity> entities) =>
        entities.Cast<JsonEntity>().SelectMany(entity => entity.Spans);
}
