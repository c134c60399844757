using System.Numerics;
using NerLsp.Corpus.Text;
using NerLsp.Crf;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Storage;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Lexicons;

/// <summary>Several lists of phrases in one table, matched without regard to case. Phrases are kept as hashes only.</summary>
/// <param name="names">What each list is called.</param>
/// <param name="keys">The hash of each phrase and of each start of one.</param>
/// <param name="bitsOfKeys">For each key: a bit for each list that has it, and <see cref="GoesOn"/>.</param>
internal sealed class NameLists(IReadOnlyList<string> names, uint[] keys, ushort[] bitsOfKeys)
{
    public const int MaxLists = 15;
    public const int MaxPhraseLength = 16;

    /// <summary>A mark has this many bits for each list: a <see cref="Position"/>, and whether the match has a capital.</summary>
    public const int MarkBits = 4;

    private const ushort GoesOn = 1 << MaxLists;

    private readonly KeyIndex _bitsOf = new(keys, bitsOfKeys);

    public static NameLists Empty { get; } = new([], [], []);

    public IReadOnlyList<string> Names => names;

    public static NameLists From(IReadOnlyList<string> names, IEnumerable<(int List, WordType[] Phrase)> entries) =>
        Empty.With(names, entries);

    public static WordType[] PhraseOf(string text, Vocabulary vocabulary)
    {
        var tokens = new List<TextRange>();
        Tokenizer.Split(text, tokens);
        return vocabulary.WordsOf(text, tokens);
    }

    public static NameLists Read(ArrayReader reader)
    {
        var names = reader.ReadEach(reader.ReadString);
        ArrayReader.Require(names.Count <= MaxLists, "it has too many name lists");
        var (width, keys, bits) = (reader.ReadInt(), reader.ReadArray<uint>(), reader.ReadArray<ushort>());
        ArrayReader.Require(width == 1 && bits.Length == keys.Length, "a name list is not valid");
        return new(names, keys, bits);
    }

    public void Write(ArrayWriter writer)
    {
        writer.WriteEach(names, writer.Write);

        // The layout is that of a word table with one column.
        writer.Write(1);
        writer.Write<uint>(keys);
        writer.Write<ushort>(bitsOfKeys);
    }

    /// <summary>These lists, and more after them.</summary>
    public NameLists With(IReadOnlyList<string> moreNames, IEnumerable<(int List, WordType[] Phrase)> entries)
    {
        var bits = keys.ToDictionary(key => key, key => (ushort)_bitsOf.Find(key));
        foreach (var (list, phrase) in entries.Where(entry => entry.Phrase.Length <= MaxPhraseLength))
        {
            ulong hash = 0;
            for (var index = 0; index < phrase.Length; index++)
            {
                hash = Hashing.Mix(hash, phrase[index].LowerHash);
                bits[(uint)hash] = (ushort)(
                    bits.GetValueOrDefault((uint)hash) | (index == phrase.Length - 1 ? 1 << (names.Count + list) : GoesOn));
            }
        }

        return new([.. names, .. moreNames], [.. bits.Keys], [.. bits.Values]);
    }

    /// <summary>A bit for each list that has this one word.</summary>
    public ushort ListsWith(string word) =>
        (ushort)(Math.Max(0, _bitsOf.Find((uint)Hashing.Mix(0, Hashing.Of(word.ToLowerInvariant())))) & ~GoesOn);

    /// <summary>Finds the phrases that start at a word.</summary>
    /// <param name="listsByLength">Gets, for each length from 1, a bit for each list with such a phrase.</param>
    /// <returns>How many lengths were tried.</returns>
    public int Match(ReadOnlySpan<WordType> words, Span<ushort> listsByLength)
    {
        ulong hash = 0;
        var length = 0;
        while (length < words.Length && length < MaxPhraseLength)
        {
            hash = Hashing.Mix(hash, words[length].LowerHash);
            var bits = _bitsOf.Find((uint)hash);
            if (bits < 0) break;
            listsByLength[length++] = (ushort)(bits & ~GoesOn);
            if ((bits & GoesOn) == 0) break;
        }

        return length;
    }

    /// <summary>Marks each list's longest matches, from left to right, as BILU.</summary>
    public void Mark(ReadOnlySpan<WordType> words, Span<ulong> marks)
    {
        marks.Clear();
        for (var start = 0; start < words.Length; start++)
        {
            var first = Hashing.Mix(0, words[start].LowerHash);
            _bitsOf.Prefetch((uint)first);
        }

        Span<ushort> listsByLength = stackalloc ushort[MaxPhraseLength];
        for (var start = 0; start < words.Length; start++)
        {
            for (var length = Match(words[start..], listsByLength); length > 0; length--)
            {
                for (uint lists = listsByLength[length - 1]; lists != 0; lists &= lists - 1)
                {
                    var shift = MarkBits * BitOperations.TrailingZeroCount(lists);
                    if (((marks[start] >> shift) & 7) != 0) continue;
                    var capital = words[start].IsCapitalized || words[start + length - 1].IsCapitalized ? Marks.Capital : 0;
                    Marks.Add(marks.Slice(start, length), capital, shift);
                }
            }
        }
    }
}
