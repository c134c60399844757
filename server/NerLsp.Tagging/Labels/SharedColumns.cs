namespace NerLsp.Tagging.Labels;

/// <summary>
/// Splits joint tags into parts, each with one weight column. What a feature learns about B-ORG then
/// serves every label with a B-ORG in it, however rare that label is.
/// </summary>
internal static class SharedColumns
{
    private enum Part
    {
        NoEntity,

        /// <summary>A position and type, at any level.</summary>
        Tag,

        /// <summary>A position, in any type.</summary>
        Position,

        /// <summary>A position in an entity that contains others.</summary>
        Outer,

        /// <summary>A type that stands inside another entity.</summary>
        Inner,
    }

    public static int[][] Of(IReadOnlyList<JointTag> tags)
    {
        var numbers = new Dictionary<(Part, Position, int), int>();
        return [.. tags.Select(tag => PartsOf(tag).Select(part => numbers.TryAdd(part, numbers.Count) ? numbers.Count - 1 : numbers[part]).ToArray())];
    }

    private static IEnumerable<(Part, Position, int Type)> PartsOf(JointTag joint)
    {
        if (joint.Depth == 0) yield return (Part.NoEntity, default, 0);
        var isInnermost = true;
        for (var level = 0; level < joint.Depth; level++)
        {
            var tag = joint[level];
            if (tag.IsOutside) continue;
            yield return (Part.Tag, tag.Position, tag.Type);
            if (isInnermost) yield return (Part.Position, tag.Position, 0);
            if (level > 0) yield return (Part.Outer, tag.Position, 0);
            if (level < joint.Depth - 1) yield return (Part.Inner, default, tag.Type);
            isInnermost = false;
        }
    }
}
