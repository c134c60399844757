using System.Runtime.CompilerServices;
using NerLsp.Tagging.Labels;

namespace NerLsp.Tagging.Lexicons;

/// <summary>Marks the tokens of a match: a BILU <see cref="Position"/> in three bits, and anything else above them.</summary>
internal static class Marks
{
    public const ulong Capital = 8;

    /// <param name="shift">Where in each mark these bits go.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<ulong> match, ulong above, int shift = 0)
    {
        if (match.Length == 1)
        {
            match[0] |= (above | (ulong)Position.Unit) << shift;
            return;
        }

        match[0] |= (above | (ulong)Position.Begin) << shift;
        foreach (ref var mark in match[1..^1]) mark |= (above | (ulong)Position.Inside) << shift;
        match[^1] |= (above | (ulong)Position.Last) << shift;
    }
}
