namespace NerLsp.Crf.Simd;

/// <summary>The float operations of one vector width, so that each kernel is written once.</summary>
internal unsafe interface ISimd<TVector>
    where TVector : struct
{
    static abstract int Lanes { get; }

    static abstract TVector Load(float* source);

    static abstract TVector Widen(sbyte* source);

    static abstract void Store(TVector vector, float* destination);

    static abstract TVector Broadcast(float value);

    static abstract TVector Add(TVector left, TVector right);

    static abstract TVector Multiply(TVector left, TVector right);

    static abstract TVector MultiplyAdd(TVector left, TVector right, TVector addend);

    static abstract TVector Max(TVector left, TVector right);

    static abstract TVector Min(TVector left, TVector right);

    static abstract TVector Exp(TVector vector);

    static abstract TVector Log(TVector vector);

    /// <summary>A bit for each lane whose magnitude is above the limit.</summary>
    static abstract ulong Above(TVector vector, TVector limit);

    static abstract float Sum(TVector vector);

    static abstract float Largest(TVector vector);
}
