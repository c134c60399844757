using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace NerLsp.Crf.Simd;

/// <summary>AVX-512.</summary>
internal readonly unsafe struct Simd512 : ISimd<Vector512<float>>
{
    public static int Lanes => Vector512<float>.Count;

    public static Vector512<float> Load(float* source) => Vector512.Load(source);

    public static Vector512<float> Widen(sbyte* source) => Avx512F.IsSupported
        ? Vector512.ConvertToSingle(Avx512F.ConvertToVector512Int32(Vector128.Load(source)))
        : Vector512.Create(Simd256.Widen(source), Simd256.Widen(source + 8));

    public static void Store(Vector512<float> vector, float* destination) => vector.Store(destination);

    public static Vector512<float> Broadcast(float value) => Vector512.Create(value);

    public static Vector512<float> Add(Vector512<float> left, Vector512<float> right) => left + right;

    public static Vector512<float> Multiply(Vector512<float> left, Vector512<float> right) => left * right;

    public static Vector512<float> MultiplyAdd(Vector512<float> left, Vector512<float> right, Vector512<float> addend) =>
        Vector512.MultiplyAddEstimate(left, right, addend);

    public static Vector512<float> Max(Vector512<float> left, Vector512<float> right) => Vector512.MaxNative(left, right);

    public static Vector512<float> Min(Vector512<float> left, Vector512<float> right) => Vector512.MinNative(left, right);

    public static Vector512<float> Exp(Vector512<float> vector) => Vector512.Exp(vector);

    public static Vector512<float> Log(Vector512<float> vector) => Vector512.Log(vector);

    public static ulong Above(Vector512<float> vector, Vector512<float> limit) =>
        Vector512.GreaterThan(Vector512.Abs(vector), limit).ExtractMostSignificantBits();

    public static float Sum(Vector512<float> vector) => Vector512.Sum(vector);

    public static float Largest(Vector512<float> vector) => Simd256.Largest(Simd256.Max(vector.GetLower(), vector.GetUpper()));
}
