using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Induction;

/// <summary>Text as word numbers, the most frequent word first, for learning what words keep company with.</summary>
internal sealed class RunningText
{
    /// <summary>Stands between sentences.</summary>
    public const int Edge = -1;

    /// <summary>Stands for a word too rare to learn about.</summary>
    public const int Rare = -2;

    private readonly int[] _starts;
    private readonly int[] _places;

    /// <param name="text">Word ids, with <see cref="Edge"/> before and after each sentence. It is renumbered in place.</param>
    public RunningText(int[] text, IReadOnlyDictionary<int, WordType> wordOfId, int minCount, int maxWords)
    {
        var counts = new int[wordOfId.Keys.DefaultIfEmpty().Max() + 1];
        foreach (var id in text)
            if (id != Edge) counts[id]++;
        Words =
        [
            .. wordOfId.Values.Where(word => counts[word.Id] >= minCount)
                .OrderByDescending(word => counts[word.Id])
                .ThenBy(word => word.Hash)
                .Take(maxWords),
        ];
        var numbers = Enumerable.Repeat(Rare, counts.Length).ToArray();
        _starts = new int[Words.Count + 1];
        foreach (var (number, word) in Words.Index())
            (numbers[word.Id], _starts[number + 1]) = (number, _starts[number] + counts[word.Id]);

        (Text, _places) = (text, new int[_starts[^1]]);
        var next = _starts.ToArray();
        for (var place = 0; place < text.Length; place++)
            if (text[place] != Edge && (text[place] = numbers[text[place]]) >= 0) _places[next[text[place]]++] = place;
    }

    public int[] Text { get; }

    public IReadOnlyList<WordType> Words { get; }

    public ReadOnlySpan<int> PlacesOf(int word) => _places.AsSpan(_starts[word].._starts[word + 1]);
}

/// <summary>Sums amounts by a small number, and lists the sums in time proportional to how many there are.</summary>
internal sealed class SparseCounter(int size)
{
    private readonly float[] _amounts = new float[size];
    private readonly List<int> _used = [];

    public void Add(int key, float amount)
    {
        if (_amounts[key] == 0) _used.Add(key);
        _amounts[key] += amount;
    }

    public (int Key, float Amount)[] Take()
    {
        var sums = new (int, float)[_used.Count];
        for (var index = 0; index < sums.Length; index++)
        {
            sums[index] = (_used[index], _amounts[_used[index]]);
            _amounts[_used[index]] = 0;
        }

        _used.Clear();
        return sums;
    }
}
