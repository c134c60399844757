using System.Text.RegularExpressions;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>The first rows of a text, cut into columns in one way.</summary>
internal sealed partial class ConllSample
{
    private const int LongestRow = 1000;
    private const int MostColumns = 32;
    private const int MostLinesOfHead = 3;

    private readonly List<ColumnCells> _columns = [];
    private readonly double _regularShare;

    /// <param name="usualWidth">
    /// If given, a row with more or fewer cells before its tag has that tag moved to this column.
    /// </param>
    private ConllSample(string text, List<FileRange> rows, CellSyntax syntax, int usualWidth = 0)
    {
        Syntax = syntax;
        var cells = new List<FileRange>();
        // A title, or a spreadsheet's "sep=" line, may stand above the heading.
        foreach (var (index, row) in rows.Take(MostLinesOfHead).Index())
        {
            syntax.Split(text, row, cells);
            var names = cells.ConvertAll(cell => cell.In(text).ToString());
            if (names.Exists(name => name is not ("_" or "-") && TagDialect.Usual.Parse(name) is not null)) break;
            if (!IsHeading(names, mayBeLoose: index == 0 && syntax.Separator is ',' or ';')) continue;
            Head = rows[..(index + 1)].ConvertAll(line => line.In(text).ToString());
            Names = names;
            break;
        }

        var widths = new int[MostColumns + 1];
        foreach (var row in rows.Skip(Head.Count))
        {
            syntax.Split(text, row, cells);
            var width = Math.Min(MostColumns, cells.FindLastIndex(cell => !cell.IsEmpty) + 1);
            if (width == 0) continue;
            if (cells.Count == Names.Count) width = Math.Min(MostColumns, Math.Max(width, Names.Count(name => name != "")));
            if (usualWidth > 1 && width > 1 && width != usualWidth && IsTag(width - 1) && !IsTag(usualWidth - 1))
            {
                cells =
                [
                    .. cells.Take(width - 1).Concat(Enumerable.Repeat(default(FileRange), usualWidth)).Take(usualWidth - 1),
                    cells[width - 1],
                ];
                width = usualWidth;
            }
            widths[width]++;
            Add(text, cells, width);
        }

        Width = Array.IndexOf(widths, widths.Max());
        _regularShare = (double)widths[Width] / Math.Max(1, Rows);

        bool IsTag(int column) =>
            column < cells.Count
                && cells[column].In(text) is not "_" and var cell
                && TagDialect.Usual.Parse(cell.ToString()) is not null;
    }

    public CellSyntax Syntax { get; }
    /// <summary>The heading, and any lines above it.</summary>
    public IReadOnlyList<string> Head { get; } = [];

    /// <summary>Those that the heading gives.</summary>
    public IReadOnlyList<string> Names { get; } = [];

    public IReadOnlyList<ColumnCells> Columns => _columns;
    public int Rows { get; private set; }

    /// <summary>The number of cells that most rows have.</summary>
    public int Width { get; }

    public bool IsRegular => _regularShare >= 0.6;

    /// <summary>A sample for each separator that the text may have, the likeliest first.</summary>
    public static IEnumerable<ConllSample> Of(string text, int rowCount)
    {
        var rows = RowsIn(text).Take(rowCount).Select(Shortened).ToList();
        if (rows.Count == 0) yield break;

        var quote = "\"'".Cast<char?>()
            .FirstOrDefault(mark => Count(row => row[0] == mark || row[^1] == mark) > 0.8 * rows.Count);
        var withTabs = rows.Count(row => row.In(text).Trim(' ').Contains('\t'));
        if (withTabs > 0 && withTabs >= Count(row => row.Contains(' ') && !row.Contains('\t')))
        {
            yield return Aligned(new('\t', quote));
            yield break;
        }

        foreach (var separator in ",;".Where(separator => Count(row => row.Contains(separator)) > 0.8 * rows.Count))
            yield return new(text, rows, new(separator, '"'));
        yield return Aligned(new(' ', quote));

        ConllSample Aligned(CellSyntax syntax) =>
            new ConllSample(text, rows, syntax) is var plain && plain is { _regularShare: > 0.3 and < 0.9, Width: > 1 }
                ? new(text, rows, syntax, plain.Width)
                : plain;

        int Count(Func<ReadOnlySpan<char>, bool> holds) => rows.Count(row => row.In(text).Trim() is [_, ..] line && holds(line));

        static FileRange Shortened(FileRange line) => line with { End = Math.Min(line.End, line.Start + LongestRow) };
    }

    /// <summary>The start of a text, with at least so many rows if the text has them.</summary>
    public static string HeadOf(PiecedText text, int rowCount)
    {
        for (var lines = rowCount + rowCount / 4; ; lines *= 2)
        {
            var head = text.Head(text.OffsetOf(lines, 0));
            if (head.Length == text.Length || RowsIn(head).Skip(rowCount).Any()) return head;
        }
    }

    public string NameOf(int column) => Names.ElementAtOrDefault(column) ?? "";

    public bool NamesTokens(int column) => TokenName().IsMatch(NameOf(column));

    public bool NamesTags(int column) => TagName().IsMatch(NameOf(column));

    private static IEnumerable<FileRange> RowsIn(string text) =>
        LineMap.LinesOf(text)
            .Where(line => !line.In(text).IsWhiteSpace() && text[line.Start] != '#' && !ConllLayout.IsBoundary(line.In(text)));

    private static bool IsHeading(List<string> names, bool mayBeLoose)
    {
        var (hasTokens, hasTags) = (names.Exists(TokenName().IsMatch), names.Exists(TagName().IsMatch));
        return (hasTokens && hasTags) || (mayBeLoose && names.Count > 1 && (hasTokens || hasTags));
    }

    private void Add(string text, List<FileRange> cells, int width)
    {
        while (_columns.Count < width)
        {
            _columns.Add(new());
            for (var row = 0; row < Rows; row++) _columns[^1].AddAbsent();
        }

        for (var column = 0; column < _columns.Count; column++)
        {
            if (column < cells.Count) _columns[column].Add(cells[column].In(text));
            else _columns[column].AddAbsent();
        }

        Rows++;
    }

    [GeneratedRegex("^(tokens?|words?|form|text)$", RegexOptions.IgnoreCase)]
    private static partial Regex TokenName();

    [GeneratedRegex(
        @"^(?!pos|chunk|prev|next)(\w+[ _-])?"
        + @"(tags?|labels?|ner?|entity|entities|bio|iob2?|gold|pred\w*|outer|inner|coarse|fine)(\d|[ _-].*)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex TagName();
}
