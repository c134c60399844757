using System.Runtime.InteropServices;

namespace NerLsp.Corpus.Rows;

/// <summary>A sample of the cells that stand at one place in each row.</summary>
internal sealed class ColumnCells
{
    // No tag set has more, so the rest of such a column need not be kept.
    private const int MostSpellings = 1500;

    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _counts =
        new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly List<string> _inOrder = [];
    private (TagDialect Dialect, List<RowTag[]> Rows)? _lastTags;

    /// <summary>A row that lacks the cell counts as having it blank.</summary>
    public IReadOnlyDictionary<string, int> Counts => _counts.Dictionary;

    public IReadOnlyList<string> InOrder => _inOrder;
    public bool IsVaried => Counts.Count > MostSpellings;

    /// <summary>How many rows lack the cell.</summary>
    public int Absent { get; private set; }

    public static ColumnCells Of(IEnumerable<string> cells)
    {
        var column = new ColumnCells();
        foreach (var cell in cells) column.Add(cell);
        return column;
    }

    public void Add(ReadOnlySpan<char> cell)
    {
        if (IsVaried) return;
        // A column of tags is mostly runs of O.
        var spelling = _inOrder is [.., var last] && cell.SequenceEqual(last) ? last
            : _counts.TryGetValue(cell, out var known, out _) ? known
            : cell.ToString();
        CollectionsMarshal.GetValueRefOrAddDefault(_counts.Dictionary, spelling, out _)++;
        _inOrder.Add(spelling);
    }

    public void AddAbsent()
    {
        Add("");
        Absent++;
    }

    public int CountOf(Func<string, bool> holds) => Counts.Where(pair => holds(pair.Key)).Sum(pair => pair.Value);

    public double ShareOf(Func<string, bool> holds) => (double)CountOf(holds) / Math.Max(1, _inOrder.Count);

    /// <summary>The tags of each row, with those that cannot be read as outside. Ask only once all cells are added.</summary>
    public List<RowTag[]> TagsBy(TagDialect dialect)
    {
        if (_lastTags is { } last && last.Dialect == dialect) return last.Rows;
        var cache = new TagCache(dialect);
        return (_lastTags = (dialect, _inOrder.ConvertAll(cell => cache.Parse(cell)))).Value.Rows;
    }
}
