using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Tags that have columns of their own.</summary>
internal sealed class ColumnSyntax(string text, ConllLayout layout) : IRowSyntax
{
    public TagDialect Dialect => layout.Dialect;
    public int Columns => layout.TagColumns.Length;

    public List<FileRange> CellsOf(TagRow row)
    {
        var cells = AllCellsOf(row);
        return [.. layout.TagColumns.TakeWhile(column => column < cells.Count).Select(column => cells[column])];
    }

    public IEnumerable<TextEdit> Write(TagRow row, IReadOnlyList<CellChange> changes)
    {
        var cells = AllCellsOf(row);
        var wanted = changes.ToDictionary(
            change => layout.TagColumns[change.Column], change => change.Cell ?? layout.Outsides[change.Column]);

        // Where rows leave out the cells that hold no entity, a cell at the end goes with its separator.
        var staying = cells.Count;
        while (wanted.TryGetValue(staying - 1, out var last) && last is null) staying--;
        var edits = wanted.Where(cell => cell.Key < staying)
            .Select(cell => new TextEdit(cells[cell.Key], cell.Value ?? "O"))
            .ToList();
        if (staying < cells.Count) edits.Add(TextEdit.Delete(new(EndOf(cells[staying - 1]), EndOf(cells[^1]))));

        var width = wanted.Where(cell => cell.Value is not null).Select(cell => cell.Key + 1).DefaultIfEmpty().Max();
        var added = Enumerable.Range(cells.Count, Math.Max(0, width - cells.Count))
            .Select(column => wanted.GetValueOrDefault(column) ?? Filler(column))
            .ToList();
        if (added.Count > 0)
            edits.Add(TextEdit.Insert(EndOf(cells[^1]), string.Concat(added.Select(cell => Appended(cells, cell)))));
        return edits;
    }

    private List<FileRange> AllCellsOf(TagRow row)
    {
        var cells = new List<FileRange>();
        layout.Split(text, row.Line, cells);
        return cells;
    }

    private int EndOf(FileRange cell) => layout.Cells.IsQuoted(text, cell) ? cell.End + 1 : cell.End;

    private string Filler(int column) =>
        Array.IndexOf(layout.TagColumns, column) is >= 0 and var level ? layout.Outsides[level] ?? "O" : "_";

    /// <summary>A new cell with the separator and the quotes of the row's last one.</summary>
    private string Appended(List<FileRange> cells, string cell)
    {
        var isQuoted = layout.Cells.IsQuoted(text, cells[^1]) && cells.Count > 1;
        var before = cells.Count > 1 && !isQuoted ? text[cells[^1].Start - 1] : layout.Cells.Separator;
        var separator = layout.Cells.Separator is ',' or ';' ? layout.Cells.Separator : before;
        return isQuoted ? $"{separator}{layout.Cells.Quote}{cell}{layout.Cells.Quote}" : $"{separator}{cell}";
    }
}
