using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>Puts a change into words, as an order.</summary>
internal static class ChangeTitles
{
    public static string Of(AnnotatedFile file, AnnotationChange change) => (change.Removed, change.Placed) switch
    {
        ([var entity], []) => $"Unwrap {Excerpt.Of(entity.Type)}".TrimEnd(),
        ([], [{ From: null } only]) => $"Tag {List(file, change, [only])}",
        ([], [var outer, ..]) when change.Subject is null => $"Tag {List(file, change, [outer])}, with its inner tags",
        ([], [{ StaysInPlace: true } only]) => $"Change type to {Excerpt.Of(only.TypeIn(file))}",
        ([], [{ NewType: null } only]) => $"Move the edges to {Quote(change, only)}",
        _ => $"Retag {List(file, change, change.Placed)}",
    };

    public static string List(AnnotatedFile file, AnnotationChange change, IEnumerable<Placement> placements) =>
        string.Join(" and ", placements.Select(placed => $"{Quote(change, placed)} as {Excerpt.Of(placed.TypeIn(file))}"));

    public static string Quote(AnnotationChange change, Placement placed) => new Place(change.Passage, placed.Span).Quoted;
}
