using System.Numerics.Tensors;

namespace NerLsp.Crf.Training;

/// <summary>Sums the gradient of the transition weights over sequences: expected counts less observed ones.</summary>
internal sealed class TransitionGradient(Transitions transitions)
{
    private readonly float[] _flow = new float[transitions.Graph.TransitionCount];
    private readonly float[] _observed = new float[transitions.Graph.TransitionCount];

    public void Add(Posterior posterior, ReadOnlySpan<int> gold)
    {
        posterior.AddTransitionFlow(_flow);
        var previous = LabelGraph.Edge;
        foreach (var label in gold)
        {
            _observed[transitions.Graph.TransitionIndex(previous, label)]++;
            previous = label;
        }

        _observed[transitions.Graph.TransitionIndex(previous, LabelGraph.Edge)]++;
    }

    /// <summary>Gives the sum and starts anew. The transitions must not have changed since the last call.</summary>
    public void Take(Span<float> gradient)
    {
        // The flow through a forbidden transition is unbounded, and ∞ · 0 is not 0.
        TensorPrimitives.Min(_flow, float.MaxValue, _flow);
        TensorPrimitives.Multiply(_flow, transitions.Factors, gradient);
        TensorPrimitives.Subtract(gradient, _observed, gradient);
        Array.Clear(_flow);
        Array.Clear(_observed);
    }
}
