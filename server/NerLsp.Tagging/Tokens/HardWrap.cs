namespace NerLsp.Tagging.Tokens;

/// <summary>Tells the line ends of hard-wrapped text from those that end a sentence, a headline or a paragraph.</summary>
internal sealed class HardWrap
{
    private const int WidestWrap = 120;
    private const int ShortestFullLine = 20;

    private readonly string _text;
    private readonly bool _isProse;
    private readonly bool _isWrapped;

    public HardWrap(string text)
    {
        _text = text;
        int lines = 0, wide = 0, joints = 0, unfinished = 0;
        ReadOnlySpan<char> previous = [];
        foreach (var untrimmed in text.AsSpan().EnumerateLines())
        {
            var line = untrimmed.Trim();
            if (!line.IsEmpty) lines++;
            if (IsWiderThan(line, WidestWrap)) wide++;
            if (!line.IsEmpty && !previous.IsEmpty)
            {
                joints++;
                if (!EndsSentence(previous) && IsWiderThan(previous, ShortestFullLine)) unfinished++;
            }

            previous = line;
        }

        // Text with hardly a full stop, such as transcripts or queries, has an item on each line.
        _isProse = lines <= 4 || (text.AsSpan().Count('.') + text.AsSpan().Count('。')) * 10 >= lines;
        _isWrapped = _isProse && wide * 20 <= lines && unfinished * 3 >= joints;
    }

    /// <summary>Whether a sentence may run over the line end between two offsets.</summary>
    public bool IsSoft(int lineStart, int lineEnd, int nextStart)
    {
        var line = _text.AsSpan(lineStart, lineEnd - lineStart).Trim();
        var next = _text.AsSpan(nextStart).TrimStart(" \t");
        if (!_isProse || line.IsEmpty || next.IsEmpty || next[0] is '\r' or '\n') return false;
        if (EndsSentence(line)) return _isWrapped && SentenceSplitter.EndsInAbbreviation(line[..^1]) && line[^1] == '.';
        return char.IsLower(next[0]) || (_isWrapped && IsWiderThan(line, ShortestFullLine));
    }

    private static bool EndsSentence(ReadOnlySpan<char> line) =>
        line.TrimEnd(SentenceSplitter.Closers) is [.., '.' or '!' or '?' or '…' or '。' or '！' or '？' or ':' or ';'];

    // Decomposed accents take no room, and must not change the answer.
    private static bool IsWiderThan(ReadOnlySpan<char> line, int width)
    {
        if (line.Length <= width || line.Length > 2 * width) return line.Length > width;
        foreach (var character in line)
            if (character is not (>= '\u0300' and <= '\u036F')) width--;
        return width < 0;
    }
}
