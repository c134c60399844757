namespace NerLsp.Corpus.Rows;

/// <summary>
/// Parses each spelling of a cell once. Rows with the same cell share one array, since a large file has millions.
/// </summary>
internal sealed class TagCache(TagDialect dialect)
{
    private static readonly RowTag[] Unreadable = [RowTag.Unreadable];

    private readonly Dictionary<string, RowTag[]>.AlternateLookup<ReadOnlySpan<char>> _parsed =
        new Dictionary<string, RowTag[]>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Each cell that was met, as it is written.</summary>
    public IReadOnlyDictionary<string, RowTag[]> Known => _parsed.Dictionary;

    public RowTag[] Parse(ReadOnlySpan<char> cell) =>
        _parsed.TryGetValue(cell, out var known) ? known : _parsed[cell] = dialect.Parse(cell.ToString()) ?? Unreadable;
}
