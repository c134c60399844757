using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace NerLsp.Crf.Simd;

/// <summary>A row of a weight matrix and the factor that it is taken with.</summary>
internal readonly record struct ScaledRow(int Row, float Scale);

/// <summary>A row of a quantised matrix, to be added to row <paramref name="Target"/> of a result.</summary>
internal readonly record struct RoutedRow(int Row, float Scale, int Target);

/// <summary>
/// The inner loops. Matrices are flat and row-major, and every row's width is a multiple of
/// <see cref="Alignment"/>, so no loop has a remainder. Row numbers are not checked.
/// </summary>
internal abstract class Kernels
{
    public const int Alignment = 16;

    /// <summary>The kernels of the widest vectors that this CPU has.</summary>
    public static Kernels Widest { get; } =
        OfWidth(Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128);

    public abstract int Bits { get; }

    public static Kernels OfWidth(int bits) => bits switch
    {
        512 => new VectorKernels<Simd512, Vector512<float>>(),
        256 => new VectorKernels<Simd256, Vector256<float>>(),
        _ => new VectorKernels<Simd128, Vector128<float>>(),
    };

    /// <summary>Starts to fetch some data from memory. Doing so for many items before using any overlaps their waits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch(void* data)
    {
        if (Sse.IsSupported) Sse.Prefetch0(data);
    }

    public static int Pad(int count) => (count + Alignment - 1) / Alignment * Alignment;

    /// <summary><c>sum += Σ scale · matrix[row]</c></summary>
    public abstract void Gather(Span<float> sum, ReadOnlySpan<float> matrix, ReadOnlySpan<ScaledRow> rows);

    /// <summary><c>sum += Σ matrix[row]</c></summary>
    public abstract void Gather(Span<float> sum, ReadOnlySpan<float> matrix, ReadOnlySpan<int> rows);

    /// <summary><c>matrix[row] += addend</c> for each row.</summary>
    public abstract void Scatter(Span<float> matrix, ReadOnlySpan<int> rows, ReadOnlySpan<float> addend);

    /// <summary><c>matrix[row] += scale · addend</c> for each row.</summary>
    public abstract void Scatter(Span<float> matrix, ReadOnlySpan<ScaledRow> rows, ReadOnlySpan<float> addend);

    /// <summary><c>result[target] += scale · matrix[row]</c> for each row.</summary>
    public abstract void Route(Span<float> result, int width, ReadOnlySpan<sbyte> matrix, ReadOnlySpan<RoutedRow> rows);

    /// <summary><c>sum += addend</c></summary>
    public abstract void Add(Span<float> sum, ReadOnlySpan<float> addend);

    /// <summary>
    /// Adds the <paramref name="length"/> floats at each address to the sums, from the start of its target row.
    /// </summary>
    public abstract void AddAt(Span<float> sums, int width, ReadOnlySpan<int> targets, ReadOnlySpan<nint> addresses, int length);

    /// <summary><c>result = Σᵢ vector[i] · matrix[i]</c></summary>
    public abstract void Product(Span<float> result, ReadOnlySpan<float> vector, ReadOnlySpan<float> matrix);

    /// <summary><c>sum += Σᵢ column[i · step] · matrix[i]</c> over all rows of the matrix.</summary>
    public abstract void AddProduct(Span<float> sum, ReadOnlySpan<float> column, int step, ReadOnlySpan<float> matrix);

    /// <summary><c>result[t] = Σᵢ vectors[t][i] · matrix[i]</c> for each row of the result.</summary>
    public abstract void Products(
        Span<float> result, ReadOnlySpan<float> vectors, int width, ReadOnlySpan<float> matrix, Blocks blocks);

    /// <summary><c>best[t] = scores[t] + maxᵢ (best[t−1][i] + matrix[i])</c> for each row after the first.</summary>
    public abstract void MaxPlus(Span<float> best, ReadOnlySpan<float> scores, ReadOnlySpan<float> matrix, Blocks blocks);

    /// <summary><c>result = min(left ∘ right · scale, ceiling)</c></summary>
    /// <returns>The sum of the result.</returns>
    public abstract float Multiply(
        Span<float> result, ReadOnlySpan<float> left, ReadOnlySpan<float> right, float scale = 1, float ceiling = float.MaxValue);

    /// <summary>Lists <c>(i, scales[i])</c> wherever <c>|sizes[i]| > limit</c>.</summary>
    /// <returns>How many there are.</returns>
    public abstract int Pick(Span<ScaledRow> rows, ReadOnlySpan<float> sizes, float limit, ReadOnlySpan<float> scales);

    /// <summary><c>sum += weight · log(values + shift)</c></summary>
    public abstract void AddLogs(Span<float> sum, ReadOnlySpan<float> values, float shift, float weight);

    /// <summary><c>result = exp(max(scores − largest, floor))</c></summary>
    /// <returns>The largest score.</returns>
    public abstract float ShiftedExp(Span<float> result, ReadOnlySpan<float> scores, float floor);
}
