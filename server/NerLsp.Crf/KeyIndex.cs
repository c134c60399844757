using System.Numerics;
using System.Runtime.CompilerServices;
using NerLsp.Crf.Simd;

namespace NerLsp.Crf;

/// <summary>Finds a 32-bit hash in a list of them. It is built in one pass, so a model loads quickly.</summary>
internal sealed class KeyIndex
{
    // How many keys ahead a slot is fetched while building, so that the waits for memory overlap.
    private const int LookAhead = 16;

    // Open addressing. A slot holds one more than the key's number, so that 0 means empty.
    private readonly Slot[] _slots;

    // A Bloom filter, a sixteenth of the size. Most keys that are asked for are absent, and this much stays in the cache.
    private readonly ulong[] _filter;

    /// <param name="numbers">One for each key. By default, its place in the list.</param>
    public KeyIndex(uint[] keys, ushort[]? numbers = null)
    {
        _slots = new Slot[BitOperations.RoundUpToPowerOf2((uint)(keys.Length * 3L / 2 + 2))];
        _filter = new ulong[Math.Max(1, _slots.Length / 16)];
        for (var place = 0; place < keys.Length; place++)
        {
            FilterWordOf(keys[place]) |= FilterBitsOf(keys[place]);
            if (place + LookAhead < keys.Length) Prefetch(keys[place + LookAhead]);
            SlotOf(keys[place]) = new(keys[place], (numbers?[place] ?? place) + 1);
        }
    }

    /// <returns>The key's number, or -1.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(uint key) => MayHave(key) ? FindLikely(key) : -1;

    /// <summary>The same, for a key that it <see cref="MayHave"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindLikely(uint key) => SlotOf(key).NumberPlusOne - 1;

    /// <summary>True for all its keys, and for a few in a hundred of the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHave(uint key) => (FilterBitsOf(key) & ~FilterWordOf(key)) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(uint key) => Kernels.Prefetch(Unsafe.AsPointer(ref _slots[(int)key & (_slots.Length - 1)]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FilterBitsOf(uint key) => (1UL << (int)key) | (1UL << (int)(key >> 6));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong FilterWordOf(uint key) => ref _filter[(key >> 12) & (_filter.Length - 1)];

    // Keys are hashes already, so their low bits spread well.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot SlotOf(uint key)
    {
        var slots = _slots;
        var mask = slots.Length - 1;
        var at = (int)key & mask;

        // One test and not two, since which of them ends the search cannot be predicted.
        while ((ulong)(slots[at].Key ^ key) * (uint)slots[at].NumberPlusOne != 0) at = (at + 1) & mask;
        return ref slots[at];
    }

    private readonly record struct Slot(uint Key, int NumberPlusOne);
}
