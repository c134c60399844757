namespace NerLsp.Corpus.Text;

/// <summary>Converts between offsets and zero-based lines and UTF-16 columns. LF, CRLF and CR each end a line.</summary>
internal interface ILines
{
    int Count { get; }

    /// <summary>The line without its line end.</summary>
    FileRange this[int line] { get; }

    (int Line, int Column) PositionOf(int offset);

    /// <summary>A position past the end of a line or of the text means that end.</summary>
    int OffsetOf(int line, int column);
}
