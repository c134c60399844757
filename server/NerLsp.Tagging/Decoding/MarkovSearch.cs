using System.Numerics.Tensors;
using NerLsp.Crf;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Decoding;

/// <summary>
/// Decodes a second-order maximum-entropy Markov model in one direction, over a beam of label pairs. It leaves each
/// label's log-probability in the lattice, which makes the entity probabilities that follow approximate.
/// </summary>
internal static class MarkovSearch
{
    private const int BeamWidth = 6;
    private const float LeastProbability = 1e-7f;

    public static void BestPath(ChainScorer scorer, WordType[] items, Span<int> path)
    {
        var (graph, isForward) = (scorer.Chain.Labels.Graph, scorer.Chain.Role.Inference == Inference.Forward);
        var (local, marginals) = (new Lattice(scorer.Chain.Transitions), new float[graph.Count]);
        List<State> beam = [new(LabelGraph.Edge, null, 0, 1)];
        for (var step = 0; step < items.Length; step++)
        {
            var (item, next) = (isForward ? step : items.Length - 1 - step, new Dictionary<(int, int), State>());
            Array.Clear(marginals);
            foreach (var state in beam)
            {
                var probabilities = Probabilities(scorer, local, item, items[item], state);
                for (var label = 0; label < graph.Count; label++)
                {
                    var isAllowed = Follows(state.Label, label) && (step < items.Length - 1 || Follows(label, LabelGraph.Edge));
                    if (!isAllowed || (label > 0 && probabilities[label] < LeastProbability)) continue;
                    var probability = Math.Max(LeastProbability, probabilities[label]);
                    var (successor, rival) = (
                        new State(label, state, state.Best + Math.Log(probability), state.Mass * probability),
                        next.GetValueOrDefault((state.Label, label)));
                    next[(state.Label, label)] = (rival?.Best > successor.Best ? rival : successor) with
                    {
                        Mass = successor.Mass + (rival?.Mass ?? 0),
                    };
                    marginals[label] += (float)successor.Mass;
                }
            }

            // With no way on, the labels start afresh. Decoding them leaves out what is not whole.
            if (next.Count == 0) (next[default], marginals[0]) = (new(0, beam[0], beam[0].Best, 1), 1);
            var total = marginals.Sum();
            beam =
            [
                .. next.Values.OrderByDescending(state => state.Best)
                    .Take(BeamWidth)
                    .Select(state => state with { Mass = state.Mass / total }),
            ];
            for (var label = 0; label < graph.Count; label++)
                scorer.Lattice.LabelScores[item * graph.Stride + label] = MathF.Log(marginals[label] / total + LeastProbability);
        }

        var last = beam[0];
        for (var step = items.Length - 1; step >= 0; step--, last = last.Before!)
            path[isForward ? step : items.Length - 1 - step] = last.Label;

        bool Follows(int decided, int label) => isForward ? graph.MayFollow(decided, label) : graph.MayFollow(label, decided);
    }

    private static Span<float> Probabilities(ChainScorer scorer, Lattice local, int item, WordType word, State state)
    {
        var (labels, features) = (scorer.Chain.Labels, new List<Feature>(4));
        History.Add(TagOf(state), TagOf(state.Before), word, target: 0, features);
        var columns = local.Begin(1);
        scorer.Lattice.ColumnScores.Slice(item * columns.Length, columns.Length).CopyTo(columns);
        scorer.AddWeights(features, columns);
        local.Complete();
        var scores = local.LabelScores[..labels.Graph.Count];
        TensorPrimitives.Subtract(scores, TensorPrimitives.Max<float>(scores), scores);
        TensorPrimitives.SoftMax(scores, scores);
        return scores;

        JointTag? TagOf(State? decided) => decided is { Label: >= 0 } ? labels.Tags[decided.Label] : null;
    }

    /// <param name="Best">
    /// The log-probability of the best path that ends in this label after that of <paramref name="Before"/>.
    /// </param>
    /// <param name="Mass">The probability of all such paths.</param>
    private sealed record State(int Label, State? Before, double Best, double Mass);
}
