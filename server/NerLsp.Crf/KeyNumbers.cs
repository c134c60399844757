using System.Runtime.CompilerServices;
using NerLsp.Crf.Simd;

namespace NerLsp.Crf;

/// <summary>
/// A number for each 64-bit key. A look-up reads one place in memory where a dictionary reads two, and tagging makes
/// several for each token. Not thread-safe.
/// </summary>
internal sealed class KeyNumbers
{
    // Open addressing, at most half full. A slot holds one more than the number, so that 0 means empty.
    private Slot[] _slots = new Slot[64];
    private int _count;

    /// <returns>The key's number, or -1.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ulong key) => SlotOf(key).NumberPlusOne - 1;

    /// <summary>Gives a number to a key that has none.</summary>
    public int Add(ulong key, int number)
    {
        SlotOf(key) = new(key, number + 1);
        if (2 * ++_count > _slots.Length) Grow();
        return number;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(ulong key) => Kernels.Prefetch(Unsafe.AsPointer(ref _slots[HomeOf(key, _slots.Length - 1)]));

    // Fibonacci hashing: the top bits of the product depend on all bits of the key.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HomeOf(ulong key, int mask) =>
        (int)((key * 0x9E3779B97F4A7C15) >> (int)ulong.LeadingZeroCount((uint)mask));

    private void Grow()
    {
        var old = _slots;
        _slots = new Slot[2 * old.Length];
        foreach (var slot in old)
            if (slot.NumberPlusOne != 0) SlotOf(slot.Key) = slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot SlotOf(ulong key)
    {
        var slots = _slots;
        var mask = slots.Length - 1;
        var at = HomeOf(key, mask);
        while (slots[at].Key != key && slots[at].NumberPlusOne != 0) at = (at + 1) & mask;
        return ref slots[at];
    }

    private readonly record struct Slot(ulong Key, int NumberPlusOne);
}
