using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace NerLsp.Crf.Training;

/// <summary>The features of a right path less those of a wrong one: the direction of a MIRA update.</summary>
/// <typeparam name="TFeature">What names a feature's row.</typeparam>
internal sealed class MiraStep<TFeature>(LabelGraph graph)
    where TFeature : notnull
{
    private readonly List<float> _values = [];

    /// <summary>The place of each feature's row.</summary>
    public Dictionary<TFeature, int> Rows { get; } = [];

    public Span<float> this[int place] => CollectionsMarshal.AsSpan(_values).Slice(place * graph.Width, graph.Width);

    public void Clear()
    {
        Rows.Clear();
        _values.Clear();
    }

    public void Add(TFeature feature, float value, int rightLabel, int wrongLabel)
    {
        if (!Rows.TryGetValue(feature, out var place))
        {
            Rows[feature] = place = Rows.Count;
            CollectionsMarshal.SetCount(_values, _values.Count + graph.Width);
            this[place].Clear();
        }

        var row = this[place];
        foreach (var column in graph.ColumnsOf(rightLabel)) row[column] += value;
        foreach (var column in graph.ColumnsOf(wrongLabel)) row[column] -= value;
    }

    /// <summary>The multiple of this direction that raises the margin to the loss.</summary>
    /// <param name="otherSquares">The squared length of any part of the direction that is kept elsewhere.</param>
    public float SizeFor(double loss, double margin, float otherSquares = 0)
    {
        var squares = otherSquares + TensorPrimitives.SumOfSquares(CollectionsMarshal.AsSpan(_values));
        return squares > 0 ? (float)Math.Max(0, (loss - margin) / squares) : 0;
    }
}
