using NerLsp.Corpus;

namespace NerLsp.Tagging.Scoring;

/// <summary>A subtype agrees with its parent, but not with another subtype.</summary>
internal static class Subtypes
{
    /// <summary>
    /// Two annotations with the key of one type for each entity, so that those which agree are equal. Of an entity's
    /// alternative types, one that the other side has counts, or else the first.
    /// </summary>
    public static (List<EntitySpan> First, List<EntitySpan> Second) Comparable(
        IEnumerable<EntitySpan> first, IEnumerable<EntitySpan> second, TypeNames names)
    {
        var two = second.Select(entity => Alternatives(entity, names)[0]).ToList();
        var parents = two.Select(ParentOf).ToHashSet();
        var one = first.Select(
            entity => Alternatives(entity, names).MaxBy(alternative => parents.Contains(ParentOf(alternative))))
            .ToList();
        return (Against(one, two), Against(two, one));
    }

    public static EntitySpan ParentOf(EntitySpan entity) => entity with { Type = TypeNames.ParentOf(entity.Type) };

    private static EntitySpan[] Alternatives(EntitySpan entity, TypeNames names) =>
    [
        .. from type in TypeNames.Alternatives(entity.Type).DefaultIfEmpty(entity.Type)
           let parent = TypeNames.ParentOf(type)
           select entity with { Type = names.KeyOf(parent) + type[parent.Length..].ToUpperInvariant() },
    ];

    /// <summary>An entity keeps its subtype only where the other side could have told it.</summary>
    private static List<EntitySpan> Against(List<EntitySpan> entities, List<EntitySpan> others)
    {
        var divided = others.Where(other => other != ParentOf(other)).Select(other => ParentOf(other).Type).ToHashSet();
        var known = others.ToHashSet();
        return entities
            .Select(entity =>
                divided.Contains(ParentOf(entity).Type) && !known.Contains(ParentOf(entity)) ? entity : ParentOf(entity))
            .Distinct()
            .InReadingOrder(entity => entity.Range);
    }
}
