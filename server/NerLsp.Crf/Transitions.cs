using System.Numerics.Tensors;

namespace NerLsp.Crf;

/// <summary>Transition weights in the forms that a lattice reads. A forbidden one scores −∞, whatever its weight.</summary>
internal sealed class Transitions
{
    /// <summary>Larger weights count as this, so that their exponentials can be multiplied in single precision.</summary>
    public const float LargestWeight = 20;

    // Only probabilities need these, and best paths do not. Threads that race to make them make the same.
    private Exponentials? _exponentials;

    public Transitions(LabelGraph graph, ReadOnlySpan<float> weights)
    {
        (Graph, Scores) = (graph, new float[graph.TransitionCount]);
        for (var index = 0; index < Scores.Length; index++) Scores[index] = float.NegativeInfinity;
        Update(weights);
    }

    public LabelGraph Graph { get; }

    /// <summary>Indexed by <see cref="LabelGraph.TransitionIndex"/>.</summary>
    public float[] Scores { get; }

    /// <summary>The exponentials of <see cref="Scores"/>.</summary>
    public float[] Factors => Exponentiated.Factors;

    /// <summary><see cref="Factors"/> between labels, as <c>[to][from]</c>.</summary>
    public float[] ReversedFactors => Exponentiated.Reversed;

    private Exponentials Exponentiated =>
        _exponentials ??= Exponentiate(new(new float[Scores.Length], new float[Graph.Count * Graph.Stride]));

    public float this[int from, int to] => Scores[Graph.TransitionIndex(from, to)];

    public void Update(ReadOnlySpan<float> weights)
    {
        foreach (var index in Graph.AllowedTransitions) Scores[index] = Math.Clamp(weights[index], -LargestWeight, LargestWeight);
        if (_exponentials is not null) Exponentiate(_exponentials);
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

    private Exponentials Exponentiate(Exponentials into)
    {
        var (factors, reversed, count, stride) = (into.Factors, into.Reversed, Graph.Count, Graph.Stride);
        TensorPrimitives.Exp(Scores, factors);
        for (var from = 0; from < count; from++)
        {
            for (var to = 0; to < count; to++) reversed[to * stride + from] = factors[from * stride + to];
        }

        return into;
    }

    private sealed record Exponentials(float[] Factors, float[] Reversed);
}
