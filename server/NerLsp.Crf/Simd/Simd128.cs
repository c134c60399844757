using System.Runtime.Intrinsics;

namespace NerLsp.Crf.Simd;

/// <summary>NEON and SSE.</summary>
internal readonly unsafe struct Simd128 : ISimd<Vector128<float>>
{
    public static int Lanes => Vector128<float>.Count;

    public static Vector128<float> Load(float* source) => Vector128.Load(source);

    public static Vector128<float> Widen(sbyte* source) =>
        Vector128.ConvertToSingle(Vector128.WidenLower(Vector128.WidenLower(Vector128.CreateScalar(*(int*)source).AsSByte())));

    public static void Store(Vector128<float> vector, float* destination) => vector.Store(destination);

    public static Vector128<float> Broadcast(float value) => Vector128.Create(value);

    public static Vector128<float> Add(Vector128<float> left, Vector128<float> right) => left + right;

    public static Vector128<float> Multiply(Vector128<float> left, Vector128<float> right) => left * right;

    public static Vector128<float> MultiplyAdd(Vector128<float> left, Vector128<float> right, Vector128<float> addend) =>
        Vector128.MultiplyAddEstimate(left, right, addend);

    public static Vector128<float> Max(Vector128<float> left, Vector128<float> right) => Vector128.MaxNative(left, right);

    public static Vector128<float> Min(Vector128<float> left, Vector128<float> right) => Vector128.MinNative(left, right);

    public static Vector128<float> Exp(Vector128<float> vector) => Vector128.Exp(vector);

    public static Vector128<float> Log(Vector128<float> vector) => Vector128.Log(vector);

    public static ulong Above(Vector128<float> vector, Vector128<float> limit) =>
        Vector128.GreaterThan(Vector128.Abs(vector), limit).ExtractMostSignificantBits();

    public static float Sum(Vector128<float> vector) => Vector128.Sum(vector);

    public static float Largest(Vector128<float> vector)
    {
        vector = Max(vector, Vector128.Shuffle(vector, Vector128.Create(2, 3, 0, 1)));
        return Max(vector, Vector128.Shuffle(vector, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }
}
