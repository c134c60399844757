namespace NerLsp.Tagging.Labels;

/// <summary>A type at a level, with 0/1 masks of the labels that start such an entity and that continue one.</summary>
internal sealed record EntityKind(int Type, int Level, float[] Starts, float[] Continues)
{
    public static IEnumerable<EntityKind> In(IReadOnlyList<JointTag> tags, int stride)
    {
        var kinds = new Dictionary<(int Type, int Level), EntityKind>();
        for (var label = 0; label < tags.Count; label++)
        {
            for (var level = 0; level < tags[label].Depth; level++)
            {
                var tag = tags[label][level];
                if (tag.IsOutside) continue;
                if (!kinds.TryGetValue((tag.Type, level), out var kind))
                    kinds[(tag.Type, level)] = kind = new(tag.Type, level + 1, new float[stride], new float[stride]);
                (tag.Starts ? kind.Starts : kind.Continues)[label] = 1;
            }
        }

        return kinds.Values;
    }
}
