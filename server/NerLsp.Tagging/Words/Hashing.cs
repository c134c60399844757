using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NerLsp.Tagging.Words;

/// <summary>The hashes behind feature keys. Stored models depend on them, so they never change.</summary>
internal static class Hashing
{
    public static ulong Of(ReadOnlySpan<char> text) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text));

    /// <summary>The same for the same words, however they are spaced or capitalised.</summary>
    public static ulong Of(ReadOnlySpan<WordType> words)
    {
        ulong hash = 0;
        foreach (var word in words) hash = Mix(hash, word.LowerHash);
        return hash;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong first, ulong second)
    {
        var mixed = (first ^ (first >> 29)) * 0x9E3779B97F4A7C15 + second + 1;
        mixed = (mixed ^ (mixed >> 32)) * 0xD6E8FEB86659FD93;
        return mixed ^ (mixed >> 32);
    }
}
