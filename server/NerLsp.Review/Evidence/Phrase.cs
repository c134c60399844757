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

/// <summary>For each first word, a bit for each length of phrase that is worth looking up.</summary>
internal sealed class PhraseStarts
{
    private readonly Dictionary<uint, uint> _lengths = [];

    public uint this[uint firstWord] => _lengths.TryGetValue(firstWord, out var lengths) ? lengths : 0;

    public void Add(ReadOnlySpan<uint> words)
    {
        if (words.Length <= Phrase.MaxLength)
            System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(_lengths, words[0], out _) |=
                1u << words.Length;
    }
}
