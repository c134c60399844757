using NerLsp.Crf;
using NerLsp.Tagging.Storage;
using NerLsp.Tagging.Tokens;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Lexicons;

/// <summary>A row of numbers for each word. Words are kept as hashes only.</summary>
internal sealed class WordTable<T>(uint[] keys, T[] values, int width)
    where T : unmanaged
{
    private readonly KeyIndex _index = new(keys);

    public static WordTable<T> Empty { get; } = new([], [], 1);

    public uint[] Keys => keys;

    public int Count => keys.Length;

    public int Width => width;

    /// <summary>The row of the word as it is written, else that of its lower case, else an empty one.</summary>
    public ReadOnlySpan<T> this[WordType word] =>
        RowOf((uint)word.Hash) is { IsEmpty: false } row ? row : RowOf((uint)word.LowerHash);

    /// <summary>The key of a word from a user's file, where <c>_</c> may join syllables.</summary>
    public static uint KeyOf(string word) =>
        (uint)
            Hashing.Of(
                string.Join(' ', word.Split(['_', ' '], StringSplitOptions.RemoveEmptyEntries).Select(part => WordForm.Of(part)))
            );

    /// <summary>Of two rows with one key, the first stands.</summary>
    public static WordTable<T> From(IEnumerable<(uint Key, T[] Row)> rows)
    {
        var distinct = rows.DistinctBy(row => row.Key).ToList();
        return distinct.Count == 0
            ? Empty
            : new([.. distinct.Select(row => row.Key)], [.. distinct.SelectMany(row => row.Row)], distinct[0].Row.Length);
    }

    public static WordTable<T> Read(ArrayReader reader)
    {
        var (width, keys, values) = (reader.ReadInt(), reader.ReadArray<uint>(), reader.ReadArray<T>());
        ArrayReader.Require(
            width is > 0 and <= UserResources.MaxDimensions && values.Length == (long)width * keys.Length,
            "a word table is not valid");
        return new(keys, values, width);
    }

    public ReadOnlySpan<T> RowOf(uint key) => _index.Find(key) is >= 0 and var place ? values.AsSpan(place * width, width) : [];

    public void Write(ArrayWriter writer)
    {
        writer.Write(width);
        writer.Write<uint>(keys);
        writer.Write<T>(values);
    }
}
