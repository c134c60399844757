using NerLsp.Crf;
using static NerLsp.Crf.SplitTagGraph;

namespace NerLsp.Tagging.Labels;

/// <summary>Converts between joint tags of two levels and the variables of a <see cref="SplitTagGraph"/>.</summary>
internal static class SplitTags
{
    public static SplitTagGraph GraphFor(IReadOnlyList<JointTag> tags) =>
        new(2 + tags.Max(tag => Math.Max(tag[0].Type, tag[1].Type)));

    public static int[] ValuesOf(JointTag tag)
    {
        var (outer, inner) = tag[1].IsOutside ? (tag[0], default) : (tag[1], tag[0]);
        return
        [
            (int)outer.Position,
            outer.IsOutside ? 0 : outer.Type + 1,
            (int)inner.Position,
            inner.IsOutside ? 0 : inner.Type + 1,
        ];
    }

    public static int[][] ColumnsOf(IReadOnlyList<JointTag> tags)
    {
        var graph = GraphFor(tags);
        return [.. tags.Select(tag => ValuesOf(tag).Select((value, variable) => graph.ColumnOf(variable, value)).ToArray())];
    }

    /// <summary>
    /// The graph's factors as the transitions of a chain over the joint tags, which gives its entities their
    /// probabilities.
    /// </summary>
    public static float[] TransitionsOf(JointLabels labels, float[] factors)
    {
        var (graph, transitions) = (GraphFor(labels.Tags), new float[labels.Graph.TransitionCount]);
        var values = labels.Tags.Prepend(default).Select(ValuesOf).ToArray();
        for (var from = LabelGraph.Edge; from < labels.Tags.Count; from++)
        {
            for (var to = from == LabelGraph.Edge ? 0 : LabelGraph.Edge; to < labels.Tags.Count; to++)
                transitions[labels.Graph.TransitionIndex(from, to)] = graph.ScoreBetween(
                    values[from + 1], values[to + 1], factors);
        }

        // Only differences matter, and a sum of eight factors could pass the largest weight that a chain takes.
        var usual = transitions[labels.Graph.TransitionIndex(0, 0)];
        return Array.ConvertAll(transitions, weight => weight - usual);
    }

    /// <summary>
    /// Reads entities from variables that need not be well-formed. An entity goes on until a tag says otherwise, and
    /// takes its first token's type.
    /// </summary>
    /// <param name="state"><c>[length + 2][Variables]</c></param>
    public static List<Mention> Decode(int[] state)
    {
        var levels = new[] { new List<Mention>(), [] };
        for (var step = 0; step < 2 * (state.Length / Variables - 2); step++)
        {
            var (item, found) = (step / 2, levels[step % 2]);
            var at = (item + 1) * Variables + 2 * (step % 2);
            var (tag, before) = (
                new LevelTag((Position)state[at], state[at + 1] - 1), new LevelTag((Position)state[at - Variables], 0));
            if (tag.IsOutside) continue;
            if (tag.Continues && !before.IsOutside && !before.Ends) found[^1] = found[^1] with { End = item + 1 };
            else found.Add(new(item, item + 1, tag.Type));
        }

        return ChainRole.For(Strategy.Stacked, depth: 2)[1].Merge(levels[0], levels[1]);
    }
}
