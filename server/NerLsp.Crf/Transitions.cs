using System.Numerics.Tensors;

namespace NerLsp.Crf;

/// <summary>Transition weights in the forms that a lattice reads. A forbidden one scores −∞, whatever its weight.</summary>
internal sealed class Transitions
{
    /// <summary>Larger weights count as this, so that their exponentials can be multiplied in single precision.</summary>
    public const float LargestWeight = 20;

    private readonly float[] _barriers;

    public Transitions(LabelGraph graph, ReadOnlySpan<float> weights)
    {
        Graph = graph;
        (Scores, Factors) = (new float[graph.TransitionCount], new float[graph.TransitionCount]);
        ReversedFactors = new float[graph.Count * graph.Stride];
        _barriers = [.. Enumerable.Range(0, Scores.Length).Select(index => graph.IsAllowed(index) ? 0 : float.NegativeInfinity)];
        Update(weights);
    }

    public LabelGraph Graph { get; }

    /// <summary>Indexed by <see cref="LabelGraph.TransitionIndex"/>.</summary>
    public float[] Scores { get; }

    /// <summary>The exponentials of <see cref="Scores"/>.</summary>
    public float[] Factors { get; }

    /// <summary><see cref="Factors"/> between labels, as <c>[to][from]</c>.</summary>
    public float[] ReversedFactors { get; }

    public float this[int from, int to] => Scores[Graph.TransitionIndex(from, to)];

    public void Update(ReadOnlySpan<float> weights)
    {
        TensorPrimitives.Clamp(weights, -LargestWeight, LargestWeight, Scores);
        TensorPrimitives.Add(Scores, _barriers, Scores);
        TensorPrimitives.Exp(Scores, Factors);
        var (count, stride) = (Graph.Count, Graph.Stride);
        for (var from = 0; from < count; from++)
        {
            for (var to = 0; to < count; to++) ReversedFactors[to * stride + from] = Factors[from * stride + to];
        }
    }

    /// <summary>The sum of the transition scores along a whole path.</summary>
    public double ScoreOf(ReadOnlySpan<int> path)
    {
        var (sum, previous) = (0.0, LabelGraph.Edge);
        foreach (var label in path)
        {
            sum += this[previous, label];
            previous = label;
        }

        return sum + this[previous, LabelGraph.Edge];
    }
}
