using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Tagging.Words;

/// <summary>The hashes that a <see cref="WordType"/> has, without all else that a vocabulary works out. Thread-safe.</summary>
internal static class WordHashes
{
    private const int Remembered = 1 << 14;

    // By the low bits of the spelling's hash. A newer word takes the place of an older one.
    [ThreadStatic]
    private static Entry[]? _known;

    /// <summary>Those of the tokens' forms, as a reading has them.</summary>
    public static uint[] Of(ReadOnlySpan<char> sentence, IReadOnlyList<TextRange> tokens)
    {
        var known = _known ??= new Entry[Remembered];
        var hashes = new uint[tokens.Count];
        for (var index = 0; index < hashes.Length; index++)
            hashes[index] = EntryOf(sentence[tokens[index].Start..tokens[index].End], known).Form;
        return hashes;
    }

    /// <summary>What a model knows its training sentences by.</summary>
    public static uint OfSentence(ReadOnlySpan<char> sentence)
    {
        var known = _known ??= new Entry[Remembered];
        var tokens = new List<TextRange>();
        Tokenizer.Split(sentence, tokens);
        ulong hash = 0;
        foreach (var (start, end) in tokens) hash = Hashing.Mix(hash, EntryOf(sentence[start..end], known).Lower);
        return (uint)hash;
    }

    private static Entry EntryOf(ReadOnlySpan<char> token, Entry[] known)
    {
        var spelling = Hashing.Of(token);
        ref var entry = ref known[spelling % Remembered];
        if (entry.Spelling == spelling) return entry;
        var form = WordForm.Of(token);
        return entry = new(spelling, Hashing.Of(form.ToLowerInvariant()), (uint)Hashing.Of(form));
    }

    private readonly record struct Entry(ulong Spelling, ulong Lower, uint Form);
}
