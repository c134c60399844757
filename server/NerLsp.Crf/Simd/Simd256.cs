using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace NerLsp.Crf.Simd;

/// <summary>AVX2.</summary>
internal readonly unsafe struct Simd256 : ISimd<Vector256<float>>
{
    public static int Lanes => Vector256<float>.Count;

    public static Vector256<float> Load(float* source) => Vector256.Load(source);

    public static Vector256<float> Widen(sbyte* source) => Avx2.IsSupported
        ? Vector256.ConvertToSingle(Avx2.ConvertToVector256Int32(source))
        : Vector256.Create(Simd128.Widen(source), Simd128.Widen(source + 4));

    public static void Store(Vector256<float> vector, float* destination) => vector.Store(destination);

    public static Vector256<float> Broadcast(float value) => Vector256.Create(value);

    public static Vector256<float> Add(Vector256<float> left, Vector256<float> right) => left + right;

    public static Vector256<float> Multiply(Vector256<float> left, Vector256<float> right) => left * right;

    public static Vector256<float> MultiplyAdd(Vector256<float> left, Vector256<float> right, Vector256<float> addend) =>
        Vector256.MultiplyAddEstimate(left, right, addend);

    public static Vector256<float> Max(Vector256<float> left, Vector256<float> right) => Vector256.MaxNative(left, right);

    public static Vector256<float> Min(Vector256<float> left, Vector256<float> right) => Vector256.MinNative(left, right);

    public static Vector256<float> Exp(Vector256<float> vector) => Vector256.Exp(vector);

    public static Vector256<float> Log(Vector256<float> vector) => Vector256.Log(vector);

    public static ulong Above(Vector256<float> vector, Vector256<float> limit) =>
        Vector256.GreaterThan(Vector256.Abs(vector), limit).ExtractMostSignificantBits();

    public static float Sum(Vector256<float> vector) => Vector256.Sum(vector);

    public static float Largest(Vector256<float> vector) => Simd128.Largest(Simd128.Max(vector.GetLower(), vector.GetUpper()));
}
