using System.Runtime.CompilerServices;

namespace NerLsp.Crf.Simd;

/// <summary>
/// <see cref="Kernels"/> for one vector width. Vector code cannot be compiled ahead of time, so each
/// kernel asks to be optimised on its first call.
/// </summary>
internal sealed unsafe class VectorKernels<TSimd, TVector> : Kernels
    where TSimd : struct, ISimd<TVector>
    where TVector : struct
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    private interface IFold
    {
        int Count { get; }

        TVector Start(float* destination);

        float* Row(int index);

        float Scale(int index);

        TVector Step(TVector soFar, TVector scale, TVector row);
    }

    public override int Bits => TSimd.Lanes * 32;

    [MethodImpl(Hot)]
    public override void Gather(Span<float> sum, ReadOnlySpan<float> matrix, ReadOnlySpan<ScaledRow> rows)
    {
        fixed (float* weights = matrix)
        fixed (ScaledRow* picked = rows)
            Fold(sum, new PickedRows(weights, sum.Length, picked, rows.Length));
    }

    [MethodImpl(Hot)]
    public override void Gather(Span<float> sum, ReadOnlySpan<float> matrix, ReadOnlySpan<int> rows)
    {
        fixed (float* weights = matrix)
        fixed (int* picked = rows)
            Fold(sum, new PlainRows(weights, sum.Length, picked, rows.Length));
    }

    [MethodImpl(Hot)]
    public override void Scatter(Span<float> matrix, ReadOnlySpan<int> rows, ReadOnlySpan<float> addend)
    {
        fixed (float* weights = matrix, source = addend)
        {
            foreach (var row in rows) AddTo(weights + (nint)row * addend.Length, source, addend.Length);
        }
    }

    [MethodImpl(Hot)]
    public override int Pick(Span<ScaledRow> rows, ReadOnlySpan<float> sizes, float limit, ReadOnlySpan<float> scales)
    {
        var (count, limits) = (0, TSimd.Broadcast(limit));
        fixed (float* source = sizes)
        {
            for (var at = 0; at < sizes.Length; at += TSimd.Lanes)
            {
                for (var lanes = TSimd.Above(TSimd.Load(source + at), limits); lanes != 0; lanes &= lanes - 1)
                {
                    var index = at + (int)ulong.TrailingZeroCount(lanes);
                    rows[count++] = new(index, scales[index]);
                }
            }
        }

        return count;
    }

    [MethodImpl(Hot)]
    public override void AddLogs(Span<float> sum, ReadOnlySpan<float> values, float shift, float weight)
    {
        var (offset, scale) = (TSimd.Broadcast(shift), TSimd.Broadcast(weight));
        fixed (float* target = sum, source = values)
        {
            for (var at = 0; at < sum.Length; at += TSimd.Lanes)
                TSimd.Store(
                    TSimd.MultiplyAdd(scale, TSimd.Log(TSimd.Add(TSimd.Load(source + at), offset)), TSimd.Load(target + at)),
                    target + at);
        }
    }

    [MethodImpl(Hot)]
    public override void Product(Span<float> result, ReadOnlySpan<float> vector, ReadOnlySpan<float> matrix)
    {
        fixed (float* rows = matrix, scales = vector)
            Fold(result, new WeightedRows(rows, result.Length, scales, step: 1, vector.Length, adds: false));
    }

    [MethodImpl(Hot)]
    public override void AddProduct(Span<float> sum, ReadOnlySpan<float> column, int step, ReadOnlySpan<float> matrix)
    {
        fixed (float* rows = matrix, scales = column)
            Fold(sum, new WeightedRows(rows, sum.Length, scales, step, matrix.Length / sum.Length, adds: true));
    }

    [MethodImpl(Hot)]
    public override void Products(
        Span<float> result, ReadOnlySpan<float> vectors, int width, ReadOnlySpan<float> matrix, Blocks blocks)
    {
        fixed (float* targets = result, scales = vectors, entries = matrix)
        fixed (int* rows = blocks.Rows)
        {
            for (var item = 0; item < result.Length / blocks.Width; item++)
            {
                var (target, start) = (item * blocks.Width, 0);
                foreach (var (at, end) in blocks.Ends)
                {
                    var fold = new WeightedBlock(entries + at, blocks.Width, scales + item * width, rows + start, end - start);
                    FoldVectors(targets + target + at, 0, fold, Alignment / TSimd.Lanes);
                    start = end;
                }
            }
        }
    }

    [MethodImpl(Hot)]
    public override void MaxPlus(Span<float> best, ReadOnlySpan<float> scores, ReadOnlySpan<float> matrix, Blocks blocks)
    {
        var width = blocks.Width;
        fixed (float* targets = best, addends = scores, entries = matrix)
        fixed (int* rows = blocks.Rows)
        {
            for (var target = width; target < best.Length; target += width)
            {
                var start = 0;
                foreach (var (at, end) in blocks.Ends)
                {
                    var fold = new BestOfBlock(entries + at, width, targets + target - width, rows + start, end - start);
                    FoldVectors(targets + target + at, 0, fold, Alignment / TSimd.Lanes);
                    start = end;
                }

                AddTo(targets + target, addends + target, width);
            }
        }
    }

    [MethodImpl(Hot)]
    public override void Scatter(Span<float> matrix, ReadOnlySpan<ScaledRow> rows, ReadOnlySpan<float> addend)
    {
        fixed (float* weights = matrix, source = addend)
        {
            foreach (var (row, factor) in rows)
            {
                var target = weights + (nint)row * addend.Length;
                var scale = TSimd.Broadcast(factor);
                for (var at = 0; at < addend.Length; at += TSimd.Lanes)
                    TSimd.Store(TSimd.MultiplyAdd(scale, TSimd.Load(source + at), TSimd.Load(target + at)), target + at);
            }
        }
    }

    [MethodImpl(Hot)]
    public override void Route(Span<float> result, int width, ReadOnlySpan<sbyte> matrix, ReadOnlySpan<RoutedRow> rows)
    {
        fixed (float* sums = result)
        fixed (sbyte* weights = matrix)
        {
            foreach (var row in rows)
            {
                var source = weights + (nint)row.Row * width;
                var target = sums + (nint)row.Target * width;
                var scale = TSimd.Broadcast(row.Scale);
                for (var at = 0; at < width; at += TSimd.Lanes)
                    TSimd.Store(TSimd.MultiplyAdd(scale, TSimd.Widen(source + at), TSimd.Load(target + at)), target + at);
            }
        }
    }

    [MethodImpl(Hot)]
    public override void Add(Span<float> sum, ReadOnlySpan<float> addend)
    {
        fixed (float* target = sum, source = addend)
            AddTo(target, source, addend.Length);
    }

    [MethodImpl(Hot)]
    public override void AddAt(Span<float> sums, int width, ReadOnlySpan<int> targets, ReadOnlySpan<nint> addresses, int length)
    {
        fixed (float* rows = sums)
        {
            for (var index = 0; index < targets.Length; index++)
                AddTo(rows + targets[index] * width, (float*)addresses[index], length);
        }
    }

    [MethodImpl(Hot)]
    public override float Multiply(
        Span<float> result, ReadOnlySpan<float> left, ReadOnlySpan<float> right, float scale, float ceiling)
    {
        var (factor, limit, sum) = (TSimd.Broadcast(scale), TSimd.Broadcast(ceiling), default(TVector));
        fixed (float* target = result, first = left, second = right)
        {
            for (var at = 0; at < result.Length; at += TSimd.Lanes)
            {
                var product = TSimd.Multiply(TSimd.Multiply(TSimd.Load(first + at), factor), TSimd.Load(second + at));
                product = TSimd.Min(product, limit);
                TSimd.Store(product, target + at);
                sum = TSimd.Add(sum, product);
            }
        }

        return TSimd.Sum(sum);
    }

    [MethodImpl(Hot)]
    public override float ShiftedExp(Span<float> result, ReadOnlySpan<float> scores, float floor)
    {
        fixed (float* target = result, source = scores)
        {
            var largestByLane = TSimd.Load(source);
            for (var at = TSimd.Lanes; at < result.Length; at += TSimd.Lanes)
                largestByLane = TSimd.Max(largestByLane, TSimd.Load(source + at));
            var largest = TSimd.Largest(largestByLane);
            var (shift, lowest) = (TSimd.Broadcast(-largest), TSimd.Broadcast(floor));
            for (var at = 0; at < result.Length; at += TSimd.Lanes)
                TSimd.Store(TSimd.Exp(TSimd.Max(TSimd.Add(TSimd.Load(source + at), shift), lowest)), target + at);
            return largest;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(float* target, float* source, nint length)
    {
        for (var end = source + length; source < end; source += Alignment, target += Alignment)
        {
            for (var at = 0; at < Alignment; at += TSimd.Lanes)
                TSimd.Store(TSimd.Add(TSimd.Load(target + at), TSimd.Load(source + at)), target + at);
        }
    }

    /// <summary>Folds rows into the destination, up to four vectors at a time so that they stay in registers.</summary>
    [MethodImpl(Hot)]
    private static void Fold<TFold>(Span<float> destination, TFold fold)
        where TFold : struct, IFold
    {
        fixed (float* target = destination)
        {
            for (var at = 0; at < destination.Length; at += 4 * TSimd.Lanes)
            {
                switch ((destination.Length - at) / TSimd.Lanes)
                {
                    case 1: FoldVectors(target, at, fold, 1); break;
                    case 2: FoldVectors(target, at, fold, 2); break;
                    case 3: FoldVectors(target, at, fold, 3); break;
                    default: FoldVectors(target, at, fold, 4); break;
                }
            }
        }
    }

    // Inlined with a constant count, which removes the tests on it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FoldVectors<TFold>(float* target, int at, TFold fold, int vectors)
        where TFold : struct, IFold
    {
        var lanes = TSimd.Lanes;
        target += at;
        var first = fold.Start(target);
        var second = vectors > 1 ? fold.Start(target + lanes) : default;
        var third = vectors > 2 ? fold.Start(target + 2 * lanes) : default;
        var fourth = vectors > 3 ? fold.Start(target + 3 * lanes) : default;
        for (var index = 0; index < fold.Count; index++)
        {
            var row = fold.Row(index) + at;
            var scale = TSimd.Broadcast(fold.Scale(index));
            first = fold.Step(first, scale, TSimd.Load(row));
            if (vectors > 1) second = fold.Step(second, scale, TSimd.Load(row + lanes));
            if (vectors > 2) third = fold.Step(third, scale, TSimd.Load(row + 2 * lanes));
            if (vectors > 3) fourth = fold.Step(fourth, scale, TSimd.Load(row + 3 * lanes));
        }

        TSimd.Store(first, target);
        if (vectors > 1) TSimd.Store(second, target + lanes);
        if (vectors > 2) TSimd.Store(third, target + 2 * lanes);
        if (vectors > 3) TSimd.Store(fourth, target + 3 * lanes);
    }

    private readonly struct PickedRows(float* matrix, nint width, ScaledRow* rows, int count) : IFold
    {
        public int Count => count;

        public TVector Start(float* destination) => TSimd.Load(destination);

        public float* Row(int index) => matrix + rows[index].Row * width;

        public float Scale(int index) => rows[index].Scale;

        public TVector Step(TVector soFar, TVector scale, TVector row) => TSimd.MultiplyAdd(scale, row, soFar);
    }

    private readonly struct PlainRows(float* matrix, nint width, int* rows, int count) : IFold
    {
        public int Count => count;

        public TVector Start(float* destination) => TSimd.Load(destination);

        public float* Row(int index) => matrix + rows[index] * width;

        public float Scale(int index) => 1;

        public TVector Step(TVector soFar, TVector scale, TVector row) => TSimd.Add(soFar, row);
    }

    private readonly struct WeightedRows(float* matrix, nint width, float* scales, nint step, int count, bool adds) : IFold
    {
        public int Count => count;

        public TVector Start(float* destination) => adds ? TSimd.Load(destination) : default;

        public float* Row(int index) => matrix + index * width;

        public float Scale(int index) => scales[index * step];

        public TVector Step(TVector soFar, TVector scale, TVector row) => TSimd.MultiplyAdd(scale, row, soFar);
    }

    private readonly struct WeightedBlock(float* matrix, nint width, float* scales, int* rows, int count) : IFold
    {
        public int Count => count;

        public TVector Start(float* destination) => default;

        public float* Row(int index) => matrix + rows[index] * width;

        public float Scale(int index) => scales[rows[index]];

        public TVector Step(TVector soFar, TVector scale, TVector row) => TSimd.MultiplyAdd(scale, row, soFar);
    }

    private readonly struct BestOfBlock(float* matrix, nint width, float* offsets, int* rows, int count) : IFold
    {
        public int Count => count;

        public TVector Start(float* destination) => TSimd.Broadcast(float.NegativeInfinity);

        public float* Row(int index) => matrix + rows[index] * width;

        public float Scale(int index) => offsets[rows[index]];

        public TVector Step(TVector soFar, TVector scale, TVector row) => TSimd.Max(soFar, TSimd.Add(scale, row));
    }
}
