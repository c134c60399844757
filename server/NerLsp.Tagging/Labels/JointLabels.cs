using NerLsp.Crf;

namespace NerLsp.Tagging.Labels;

/// <summary>The joint tags seen in training, numbered from 0 for "no entity", and the chain that they form.</summary>
internal sealed class JointLabels
{
    public JointLabels(IReadOnlyList<JointTag> tags, LabelScheme scheme, int[][] columns, int leastColumns = 0)
    {
        (Tags, Scheme) = (tags, scheme);
        for (var label = 0; label < tags.Count; label++) Depth = Math.Max(Depth, tags[label].Depth);
        Graph = new(columns, (from, to) => JointTag.MayFollow(TagOf(from), TagOf(to), scheme), leastColumns);
    }

    public IReadOnlyList<JointTag> Tags { get; }

    public LabelScheme Scheme { get; }

    public int Depth { get; }

    public LabelGraph Graph { get; }

    /// <summary>Each type at each level that it can stand at.</summary>
    public IReadOnlyList<EntityKind> Kinds => field ??= [.. EntityKind.In(Tags, Graph.Stride)];

    private Dictionary<JointTag, int> Numbers => field ??= Tags.Index().ToDictionary(pair => pair.Item, pair => pair.Index);

    public static JointLabels For(IReadOnlyList<JointTag> tags, LabelOptions options, ChainRole role) =>
        role.Inference == Inference.Voting ? new(tags, LabelScheme.Bio, OwnColumns(tags.Count)) : For(tags, options);

    public static JointLabels For(IReadOnlyList<JointTag> tags, LabelOptions options) =>
        new(
            tags,
            options.Scheme,
            options.Strategy == Strategy.SplitTag ? SplitTags.ColumnsOf(tags)
                : options.ShareFeatures ? SharedColumns.Of(tags)
                : OwnColumns(tags.Count),
            options.Strategy == Strategy.SplitTag ? SplitTags.GraphFor(tags).ColumnCount : 0);

    /// <param name="mentions">Well nested and in reading order.</param>
    /// <returns>The first token whose tag was not seen in training, or -1.</returns>
    public int Encode(IReadOnlyList<Mention> mentions, Span<int> labels)
    {
        var tags = labels.Length <= 256 ? stackalloc JointTag[labels.Length] : new JointTag[labels.Length];
        JointTag.Encode(mentions, Scheme, tags);
        for (var token = 0; token < labels.Length; token++)
        {
            if (tags[token] == default) labels[token] = 0;
            else if (!Numbers.TryGetValue(tags[token], out labels[token])) return token;
        }

        return -1;
    }

    /// <returns>The mentions in reading order, each with the level whose tags gave it.</returns>
    public List<(Mention Mention, int Level)> Decode(ReadOnlySpan<int> path)
    {
        var found = new List<(Mention Mention, int Level)>();
        for (var start = 0; start < path.Length; start++)
        {
            if (path[start] == 0) continue;
            var tag = Tags[path[start]];
            for (var level = tag.Depth - 1; level >= 0; level--)
            {
                if (!tag[level].Starts) continue;
                var end = start + 1;
                while (end < path.Length && Tags[path[end]][level].Continues) end++;
                var mention = new Mention(start, end, tag[level].Type);
                if (found.Count == 0 || found[^1].Mention != mention) found.Add((mention, level + 1));
            }
        }

        return found;
    }

    private static int[][] OwnColumns(int count)
    {
        var columns = new int[count][];
        for (var label = 0; label < count; label++) columns[label] = [label];
        return columns;
    }

    private JointTag TagOf(int label) => label == LabelGraph.Edge ? default : Tags[label];
}
