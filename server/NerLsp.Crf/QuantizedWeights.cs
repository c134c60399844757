using System.Numerics.Tensors;
using NerLsp.Crf.Simd;

namespace NerLsp.Crf;

/// <summary>A trained feature matrix: a row of signed bytes and one scale for each 32-bit feature key.</summary>
internal sealed class QuantizedWeights
{
    private readonly KeyIndex _index;

    /// <param name="values"><c>[keys][width]</c></param>
    public QuantizedWeights(uint[] keys, Half[] scales, sbyte[] values, int width)
    {
        if (scales.Length != keys.Length || values.Length != (long)keys.Length * width)
            throw new ArgumentException("The keys, scales and rows differ in number.");
        (_index, Scales, Values, Width) = (new(keys), scales, values, width);
    }

    public uint[] Keys => _index.Keys;

    public Half[] Scales { get; }

    public sbyte[] Values { get; }

    public int Width { get; }

    /// <summary>Keeps the most important rows of a matrix, a byte a weight.</summary>
    /// <param name="frequencies">How often each feature occurs: a small weight matters if it is used often.</param>
    public static QuantizedWeights From(float[] matrix, int width, uint[] keys, int[] frequencies, int maxRows)
    {
        var importance = new float[keys.Length];
        for (var row = 0; row < keys.Length; row++)
            importance[row] = TensorPrimitives.Norm(matrix.AsSpan(row * width, width)) * MathF.Log(2 + frequencies[row]);
        var ranked = importance.ToArray();
        Array.Sort(ranked);
        var cutOff = Math.Max(1e-4f, ranked.Length > maxRows ? ranked[^(maxRows + 1)] : 0);
        var kept = Enumerable.Range(0, keys.Length).Where(row => importance[row] > cutOff).ToArray();

        var (scales, values) = (new Half[kept.Length], new sbyte[kept.Length * width]);
        for (var index = 0; index < kept.Length; index++)
        {
            var row = matrix.AsSpan(kept[index] * width, width);
            scales[index] = Half.BitIncrement((Half)(Math.Abs(TensorPrimitives.MaxMagnitude(row)) / sbyte.MaxValue));
            var inverse = 1 / (float)scales[index];
            for (var column = 0; column < width; column++) values[index * width + column] = (sbyte)MathF.Round(row[column] * inverse);
        }

        return new([.. kept.Select(row => keys[row])], scales, values, width);
    }

    public void Prefetch(uint key) => _index.Prefetch(key);

    /// <summary>False for a feature that the model has no weights for.</summary>
    public bool TryFind(uint key, float value, int target, out RoutedRow routed)
    {
        var row = _index.Find(key);
        routed = row < 0 ? default : new(row, value * (float)Scales[row], target);
        return row >= 0;
    }
}
