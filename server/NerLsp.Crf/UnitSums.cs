using System.Runtime.CompilerServices;
using NerLsp.Crf.Simd;

namespace NerLsp.Crf;

/// <summary>
/// The summed weights of each unit that has been met, by the unit's key. They lie in a few pinned blocks, so that the
/// garbage collector does not keep copying them and each can start on a cache line. Not thread-safe.
/// </summary>
/// <param name="length">The number of floats in one sum.</param>
internal sealed unsafe class UnitSums(int length, UnitSums.Summing summing)
{
    private const int SumsPerBlock = 128;
    private const int CacheLine = 64;

    // Most keys are small word numbers, which an array finds sooner than a hash table does.
    private const int MostInArray = 1 << 18;

    private readonly List<float[]> _blocks = [];
    private readonly KeyNumbers _numberOfLargeKey = new();
    private nint[] _ofSmallKey = new nint[256];
    private nint[] _ofLargeKey = new nint[256];
    private int _largeKeys;
    private int _count;
    private float* _next;

    private nint[] _picked = [];
    private int[] _targets = [];
    private int _pickedCount;

    /// <summary>Fills the sum of a new unit, which is all zero.</summary>
    public delegate void Summing(ulong key, Span<float> sum);

    /// <summary>Finds the sums of a sequence's units, and starts to fetch them. Key 0 has none.</summary>
    public void Pick(ReadOnlySpan<ulong> keys)
    {
        var picked = Buffers.Ensure(ref _picked, keys.Length);
        var targets = Buffers.Ensure(ref _targets, keys.Length);
        var count = 0;
        for (var place = 0; place < keys.Length; place++)
        {
            targets[count] = place;
            count += keys[place] != 0 ? 1 : 0;
        }

        for (var index = 0; index < count; index++)
        {
            var key = keys[targets[index]];
            var sum = key < (ulong)_ofSmallKey.Length ? _ofSmallKey[key] : key >= MostInArray ? OfLargeKey(key) : 0;
            picked[index] = sum != 0 ? sum : Add(key);
            // The processor fetches the line beside each by itself.
            for (var at = 0; at < length * sizeof(float); at += 2 * CacheLine) Kernels.Prefetch((void*)(sum + at));
        }

        _pickedCount = count;
    }

    /// <summary>Adds each picked sum to the scores, starting at the row of its place.</summary>
    public void AddPicked(Span<float> scores, int width, Kernels kernels) =>
        kernels.AddAt(scores, width, _targets.AsSpan(0, _pickedCount), _picked, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private nint OfLargeKey(ulong key) => _numberOfLargeKey.Find(key) is >= 0 and var number ? _ofLargeKey[number] : 0;

    private nint Add(ulong key)
    {
        if (_count++ % SumsPerBlock == 0)
        {
            _blocks.Add(GC.AllocateArray<float>(length * SumsPerBlock + CacheLine, pinned: true));
            _next = (float*)(((nint)Unsafe.AsPointer(ref _blocks[^1][0]) + CacheLine - 1) & -CacheLine);
        }

        var sum = _next;
        _next += length;
        summing(key, new(sum, length));
        return key < MostInArray
            ? Keep(ref _ofSmallKey, (int)key)
            : Keep(ref _ofLargeKey, _numberOfLargeKey.Add(key, _largeKeys++));

        nint Keep(ref nint[] sums, int number)
        {
            if (number >= sums.Length)
                Array.Resize(ref sums, (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)number + 1));
            return sums[number] = (nint)sum;
        }
    }
}
