using System.Numerics;
using System.Runtime.CompilerServices;
using NerLsp.Crf.Simd;

namespace NerLsp.Crf;

/// <summary>Finds a 32-bit hash in a list of them. It is built in one pass, so a model loads quickly.</summary>
internal sealed class KeyIndex
{
    // Open addressing. A slot holds one more than the key's place in the list, so that 0 means empty.
    private readonly (uint Key, int Place)[] _slots;

    public KeyIndex(uint[] keys)
    {
        Keys = keys;
        _slots = new (uint, int)[BitOperations.RoundUpToPowerOf2((uint)(keys.Length * 3L / 2 + 2))];
        for (var place = 0; place < keys.Length; place++) _slots[SlotOf(keys[place])] = (keys[place], place + 1);
    }

    public uint[] Keys { get; }

    /// <returns>The key's place in the list, or -1.</returns>
    public int Find(uint key) => _slots[SlotOf(key)].Place - 1;

    public void Prefetch(uint key) => Kernels.Prefetch<(uint, int)>(_slots.AsSpan((int)key & (_slots.Length - 1), 1));

    // Keys are hashes already, so their low bits spread well.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(uint key)
    {
        var slots = _slots;
        var mask = slots.Length - 1;
        var slot = (int)key & mask;
        while (slots[slot].Place != 0 && slots[slot].Key != key) slot = (slot + 1) & mask;
        return slot;
    }
}
