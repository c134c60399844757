using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using NerLsp.Crf.Simd;

namespace NerLsp.Crf;

/// <summary>A trained feature matrix: a row of signed bytes and one scale for each 32-bit feature key.</summary>
internal sealed class QuantizedWeights
{
    private const ushort InfinityBits = 0x7C00;

    private readonly KeyIndex _index;

    /// <param name="values"><c>[keys][width]</c></param>
    public QuantizedWeights(uint[] keys, Half[] scales, sbyte[] values, int width)
    {
        if (scales.Length != keys.Length || values.Length != (long)keys.Length * width)
            throw new ArgumentException("The keys, scales and rows differ in number.");
        (_index, Keys, Scales, Values, Width) = (new(keys), keys, scales, values, width);
    }

    public uint[] Keys { get; }

    public Half[] Scales { get; }

    public sbyte[] Values { get; }

    public int Width { get; }

    /// <summary>Whether all scales are finite and none is negative.</summary>
    public static bool AreValid(Half[] scales)
    {
        foreach (var scale in scales)
            if (BitConverter.HalfToUInt16Bits(scale) >= InfinityBits) return false;
        return true;
    }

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
            for (var column = 0; column < width; column++)
                values[index * width + column] = (sbyte)MathF.Round(row[column] * inverse);
        }

        return new([.. kept.Select(row => keys[row])], scales, values, width);
    }

    /// <summary>A feature for <see cref="AddTo"/>. It holds its key in place of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RoutedRow Sought(uint key, float value, int target) => new((int)key, value, target);

    /// <inheritdoc cref="KeyIndex.MayHave"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHave(uint key) => _index.MayHave(key);

    /// <summary>Adds the weights of those features that the model has. Each stage fetches what the next one reads.</summary>
    /// <param name="sought">It is overwritten.</param>
    public unsafe void AddTo(Span<float> scores, Span<RoutedRow> sought, Kernels kernels)
    {
        var (index, width, count) = (_index, Width, 0);
        foreach (var feature in sought) index.Prefetch((uint)feature.Row);
        fixed (sbyte* values = Values)
        fixed (Half* scales = Scales)
        {
            foreach (var feature in sought)
            {
                var row = index.FindLikely((uint)feature.Row);
                Kernels.Prefetch(values + (nint)row * width);
                Kernels.Prefetch(scales + row);
                sought[count] = feature with { Row = row };
                count += row >= 0 ? 1 : 0;
            }

            foreach (ref var found in sought[..count]) found = found with { Scale = found.Scale * ToSingle(scales[found.Row]) };
        }

        kernels.Route(scores, width, Values, sought[..count]);
    }

    // The cast is a call, which also handles signs and infinities. Moving the bits and mending the exponent's bias
    // is enough here.
    private static float ToSingle(Half scale) =>
        BitConverter.Int32BitsToSingle(BitConverter.HalfToUInt16Bits(scale) << 13) * 5.192296858534828e33f;
}
