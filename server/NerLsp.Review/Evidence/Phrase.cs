using NerLsp.Tagging.Words;

namespace NerLsp.Review.Evidence;

/// <summary>Some words, as the hashes of their forms.</summary>
internal static class Phrase
{
    /// <summary>Longer names hardly recur, and are not looked for.</summary>
    public const int MaxLength = 16;

    public static ulong HashOf(ReadOnlySpan<uint> words)
    {
        ulong hash = 0;
        foreach (var word in words) hash = Hashing.Mix(hash, word);
        return hash;
    }
}
