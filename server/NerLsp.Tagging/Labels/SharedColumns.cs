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
        var (numbers, columns) = (new Dictionary<int, int>(), new int[tags.Count][]);
        for (var label = 0; label < columns.Length; label++)
        {
            var ofLabel = new List<int>();
            foreach (var part in PartsOf(tags[label]))
                ofLabel.Add(numbers.TryAdd(part, numbers.Count) ? numbers.Count - 1 : numbers[part]);
            columns[label] = [.. ofLabel];
        }

        return columns;
    }

    private static int KeyOf(Part part, Position position = default, int type = 0) =>
        (type << 6) | ((int)position << 3) | (int)part;

    private static IEnumerable<int> PartsOf(JointTag joint)
    {
        if (joint.Depth == 0) yield return KeyOf(Part.NoEntity);
        var isInnermost = true;
        for (var level = 0; level < joint.Depth; level++)
        {
            var tag = joint[level];
            if (tag.IsOutside) continue;
            yield return KeyOf(Part.Tag, tag.Position, tag.Type);
            if (isInnermost) yield return KeyOf(Part.Position, tag.Position);
            if (level > 0) yield return KeyOf(Part.Outer, tag.Position);
            if (level < joint.Depth - 1) yield return KeyOf(Part.Inner, type: tag.Type);
            isInnermost = false;
        }
    }
}
