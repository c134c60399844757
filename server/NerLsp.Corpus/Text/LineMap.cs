namespace NerLsp.Corpus.Text;

/// <summary>The lines of one string.</summary>
internal sealed class LineMap : ILines
{
    private readonly string _text;
    private readonly List<int> _starts;

    public LineMap(string text)
    {
        _text = text;
        _starts = new(text.AsSpan().Count('\n') + 1) { 0 };
        var offset = 0;
        while (text.AsSpan(offset).IndexOfAny('\r', '\n') is >= 0 and var distance)
        {
            offset += distance + 1;
            if (text[offset - 1] == '\r' && offset < text.Length && text[offset] == '\n') offset++;
            _starts.Add(offset);
        }
    }

    public int Count => _starts.Count;

    /// <summary>The lines of a text without their ends, found only as far as they are asked for.</summary>
    public static IEnumerable<FileRange> LinesOf(string text)
    {
        var start = 0;
        while (text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var length)
        {
            yield return new(start, start + length);
            start += length + (text.AsSpan(start + length).StartsWith("\r\n") ? 2 : 1);
        }

        yield return new(start, text.Length);
    }

    public FileRange this[int line]
    {
        get
        {
            var start = _starts[line];
            if (line == Count - 1) return new(start, _text.Length);
            var end = _starts[line + 1] - 1;
            return new(start, end > start && _text[end - 1] == '\r' ? end - 1 : end);
        }
    }

    public (int Line, int Column) PositionOf(int offset)
    {
        var found = _starts.BinarySearch(offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line, offset - _starts[line]);
    }

    public int OffsetOf(int line, int column)
    {
        if (line < 0) return 0;
        if (line >= Count) return _text.Length;
        var range = this[line];
        return range.Start + Math.Clamp(column, 0, range.Length);
    }
}
