using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>Where an entity is to stand in a passage.</summary>
/// <param name="NewType">Null keeps the type of <paramref name="From"/> as it is written.</param>
/// <param name="From">The entity that moves here with its id and attributes, if any.</param>
internal sealed record Placement(TextRange Span, string? NewType, Entity? From = null)
{
    public bool StaysInPlace => From?.Span == Span;

    public string TypeIn(AnnotatedFile file) => NewType is null ? From!.Type : file.SpellingOf(NewType);
}

/// <summary>Removes and adds entities of one passage. Only a format turns it into edits.</summary>
internal sealed record AnnotationChange(Passage Passage, IReadOnlyList<Entity> Removed, IReadOnlyList<Placement> Placed)
{
    /// <summary>All the words that it is about.</summary>
    public TextRange Extent => Touched().Select(entity => entity.Span).Concat(Placed.Select(placed => placed.Span)).Hull();

    /// <summary>The first and outermost of the entities that change.</summary>
    public Entity? Subject => Touched().MinBy(entity => (entity.Span.Start, -entity.Span.End, -entity.Level));

    public static AnnotationChange Add(Place place, string type) => new(place.Passage, [], [new(place.Span, type)]);

    public static AnnotationChange Remove(Entity entity) => new(entity.Passage, [entity], []);

    public static AnnotationChange Retype(Entity entity, string type) =>
        new(entity.Passage, [], [new(entity.Span, type, entity)]);

    public static AnnotationChange Move(Entity entity, TextRange span) => new(entity.Passage, [], [new(span, null, entity)]);

    /// <param name="changes">Of one passage.</param>
    public static AnnotationChange Combine(IReadOnlyList<AnnotationChange> changes) => new(
        changes[0].Passage,
        [.. changes.SelectMany(change => change.Removed)],
        [.. changes.SelectMany(change => change.Placed)]);

    /// <summary>Sorts changes, and combines those whose words touch.</summary>
    public static List<AnnotationChange> Apart(IEnumerable<AnnotationChange> changes)
    {
        var groups = new List<List<AnnotationChange>>();
        var reach = 0;
        foreach (var change in changes.OrderBy(change => change.Passage.Number).ThenBy(change => change.Extent.Start))
        {
            var extent = change.Extent;
            var joinsLast = groups.Count > 0 && groups[^1][0].Passage == change.Passage && extent.Start <= reach;
            if (joinsLast) groups[^1].Add(change);
            else groups.Add([change]);
            reach = joinsLast ? Math.Max(reach, extent.End) : extent.End;
        }

        return groups.ConvertAll(Combine);
    }

    /// <summary>The entities that do not stay as they are.</summary>
    public HashSet<Entity> Touched() => [.. Removed, .. Placed.Select(placed => placed.From).OfType<Entity>()];
}
