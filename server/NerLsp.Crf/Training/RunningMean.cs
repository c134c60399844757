using System.Numerics.Tensors;

namespace NerLsp.Crf.Training;

/// <summary>The mean of some snapshots of the weights.</summary>
internal sealed class RunningMean
{
    private int _count;

    public Weights? Value { get; private set; }

    public void Add(Weights snapshot)
    {
        Value ??= new(new float[snapshot.Features.Length], new float[snapshot.Transitions.Length]);
        var share = 1f / ++_count;
        TensorPrimitives.Lerp(Value.Features, snapshot.Features, share, Value.Features);
        TensorPrimitives.Lerp(Value.Transitions, snapshot.Transitions, share, Value.Transitions);
    }
}
