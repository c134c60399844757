namespace NerLsp.Corpus.Text;

/// <summary>
/// A range as people read it: lines and columns count from 1, columns in UTF-16 units, and the end is exclusive.
/// </summary>
internal readonly record struct Region(int Line, int Column, int EndLine, int EndColumn)
{
    public static Region Of(ILines lines, FileRange range)
    {
        var start = lines.PositionOf(range.Start);
        var end = lines.PositionOf(range.End);
        return new(start.Line + 1, start.Column + 1, end.Line + 1, end.Column + 1);
    }

    public override string ToString() => $"{Line}:{Column}";
}
