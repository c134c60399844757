using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Fixes;

/// <summary>Puts a change of tags into words: as the finding that calls for it, and as the title of its fix.</summary>
internal static class ChangeWording
{
    /// <returns>The finding's kind, and the range of the file to underline.</returns>
    public static (FindingKind Kind, TextRange Range) Classify(EnamexDocument document, TagChange change)
    {
        if (Subject(change) is not { } entity) return (FindingKind.MissingEntity, document.Plain.ToSource(change.Placed[0].Span));
        var kind = change.Placed.Count == 0 ? FindingKind.SpuriousEntity
            : change.Placed[0].Span == entity.Span && change.Placed[0].Type is not null ? FindingKind.WrongType
            : FindingKind.WrongBoundary;
        return (kind, document.Plain.ToSource(entity.Span));
    }

    public static string Complaint(EnamexDocument document, TagChange change)
    {
        if (Subject(change) is not { } entity)
            return $"{Quote(document, change.Placed[0].Span)} has no tag, but looks like {TypeOf(document, change.Placed[0])}";
        var tagged = $"{Quote(document, entity.Span)} is tagged {Excerpt.Of(entity.Type)}";
        return change.Placed switch
        {
            [] => $"{tagged}, but does not look like an entity",
            [var only] when only.Span == entity.Span => $"{tagged}, but looks like {TypeOf(document, only)}",
            [var only] => $"{tagged}, but the {TypeOf(document, only)} looks like {Quote(document, only.Span)}",
            _ => $"{tagged}, but it looks like {List(document, change.Placed)}",
        };
    }

    public static string Inconsistency(EnamexDocument document, TagChange change, Votes votes)
    {
        var total = votes.For + votes.Against;
        var places = total == 1 ? "in its one other place" : $"in {votes.For} of {total} other places";
        if (Subject(change) is not { } entity)
            return $"{Quote(document, change.Placed[0].Span)} has no tag here, but is {TypeOf(document, change.Placed[0])} {places}";
        var tagged = $"{Quote(document, entity.Span)} is tagged {Excerpt.Of(entity.Type)} here";
        if (change.Placed is not [var usual, ..]) return $"{tagged}, but has no tag {places}";
        return $"{tagged}, but {(usual.Span == entity.Span ? "" : $"{Quote(document, usual.Span)} ")}is {TypeOf(document, usual)} {places}";
    }

    public static string Title(EnamexDocument document, TagChange change) => (change.Unwrapped, change.Placed) switch
    {
        ([var entity], []) => $"Unwrap {Excerpt.Of(entity.Type)}".TrimEnd(),
        ([], [{ From: null } only]) => $"Tag {List(document, [only])}",
        ([], [var outer, ..]) when Subject(change) is null => $"Tag {List(document, [outer])}, with its inner tags",
        ([], [{ From: { } entity } only]) when only.Span == entity.Span => $"Change type to {TypeOf(document, only)}",
        ([], [{ Type: null } only]) => $"Move the edges to {Quote(document, only.Span)}",
        _ => $"Retag {List(document, change.Placed)}",
    };

    public static string Quote(EnamexDocument document, TextRange span) => Excerpt.Quoted(span.In(document.Plain.Text));

    /// <summary>The first and outermost of the entities that change.</summary>
    private static Entity? Subject(TagChange change) => change.Touched().MinBy(entity => entity.Open.Start);

    private static string TypeOf(EnamexDocument document, Placement placement) =>
        Excerpt.Of(placement.Type is null ? placement.From!.Type : document.Style.SpellingOf(placement.Type));

    private static string List(EnamexDocument document, IEnumerable<Placement> placements) =>
        string.Join(
            " and ", placements.Select(placement => $"{Quote(document, placement.Span)} as {TypeOf(document, placement)}"));
}
