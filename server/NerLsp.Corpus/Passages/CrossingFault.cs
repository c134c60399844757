using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>Two entities that overlap with neither inside the other. Only a person knows which edge is wrong.</summary>
internal sealed record CrossingFault(Entity Entity, Entity Earlier, FileRange Range)
    : Fault("crossing-entity", Range, $"{Describe(Entity)} crosses {Describe(Earlier)}")
{
    public static CrossingFault Of(AnnotatedFile file, Entity entity)
    {
        var around = entity.Passage.Overlapping(new(entity.Span.Start, entity.Span.Start + 1));
        return new(entity, around.First(other => other.Span.Crosses(entity.Span)), file.Locate(entity.Place));
    }

    public override IEnumerable<Fix?> Repairs(AnnotatedFile file, IEntityGuesser guesser)
    {
        var text = Entity.Passage.Text;
        var after = new TextRange(Earlier.Span.End, Entity.Span.End).TrimmedIn(text);
        var before = new TextRange(Earlier.Span.Start, Entity.Span.Start).TrimmedIn(text);
        (Entity Moved, TextRange Span)[] moves = [(Entity, after), (Earlier, before), (Earlier, Earlier.Span.Union(Entity.Span))];
        foreach (var (moved, span) in moves)
        {
            var title = $"Move {Describe(moved)} to {new Place(moved.Passage, span).Quoted}";
            yield return Fix.For(file, AnnotationChange.Move(moved, span), title)?.ForPerson();
        }

        foreach (var entity in new[] { Entity, Earlier })
            yield return Fix.For(file, AnnotationChange.Remove(entity), $"Remove {Describe(entity)}")?.ForPerson();
    }

    private static string Describe(Entity entity) => $"{Excerpt.Of(entity.Type)} {entity.Place.Quoted}";
}
