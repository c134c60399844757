using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Cuts a line into cells, without copying it.</summary>
/// <param name="Separator">A space stands for any run of spaces and tabs, and so gives no empty cell.</param>
/// <param name="Quote">The character that may stand around a cell, and is doubled inside it.</param>
internal sealed record CellSyntax(char Separator, char? Quote = null)
{
    /// <summary>The cells are trimmed, and without their quotes.</summary>
    public void Split(string text, FileRange line, List<FileRange> cells)
    {
        cells.Clear();
        var separator = SeparatorIn(line.In(text));
        for (int start = line.Start, end; start <= line.End; start = end + 1)
        {
            var quoted = Quote is null ? null : QuotedAt(text, new(start, line.End), separator);
            var searched = quoted?.End ?? start;
            var rest = text.AsSpan(searched, line.End - searched);
            var length = separator == ' ' ? rest.IndexOfAny(' ', '\t') : rest.IndexOf(separator);
            end = length < 0 ? line.End : searched + length;

            if (quoted is { } inner) cells.Add(inner);
            else if (separator != ' ') cells.Add(new FileRange(start, end).TrimmedIn(text));
            else if (end > start) cells.Add(new(start, end));
        }
    }

    /// <summary>A line that someone has typed into a file of tabs may have spaces.</summary>
    public char SeparatorIn(ReadOnlySpan<char> line) => Separator == '\t' && !line.Trim(' ').Contains('\t') ? ' ' : Separator;

    public bool IsQuoted(string text, FileRange cell) =>
        cell.Start > 0 && cell.End < text.Length && text[cell.Start - 1] == Quote && text[cell.End] == Quote;

    /// <returns>Null if the cell reads as it is written.</returns>
    public string? Unescaped(string text, FileRange cell) =>
        Quote is { } quote && cell.In(text).Contains(quote) && IsQuoted(text, cell)
        ? cell.In(text).ToString().Replace($"{quote}{quote}", $"{quote}", StringComparison.Ordinal)
        : null;

    /// <summary>
    /// A quote that is not closed before a separator is a token, as in a file that was written without escapes.
    /// </summary>
    private FileRange? QuotedAt(string text, FileRange rest, char separator)
    {
        var open = rest.Start;
        while (separator != ' ' && open < rest.End && text[open] == ' ') open++;
        if (open == rest.End || text[open] != Quote) return null;

        for (var close = open + 1; close < rest.End; close++)
        {
            if (text[close] != Quote) continue;
            var after = text.AsSpan(close + 1, rest.End - close - 1);
            if (after.IsWhiteSpace() || after[0] == separator) return new(open + 1, close);
            if (after[0] != Quote) return null;
            if (after.Length == 1 || (after[1] == separator && close == open + 1 && separator != ','))
                return new(open + 1, close + 1);
            close++;
        }

        return null;
    }
}
