namespace NerLsp.Corpus.Text;

/// <summary>Tells the line ends of hard-wrapped text from those that end a sentence, a headline or a paragraph.</summary>
/// <param name="IsProse">False for text with hardly a full stop, such as transcripts, which has an item on each line.</param>
internal readonly record struct HardWrap(bool IsProse, bool IsWrapped)
{
    public const int ShortestFullLine = 20;

    /// <summary>Whether a sentence may run over the line end between two offsets.</summary>
    public bool IsSoft(string text, int lineStart, int lineEnd, int nextStart)
    {
        var line = text.AsSpan(lineStart, lineEnd - lineStart).Trim();
        var next = text.AsSpan(nextStart).TrimStart(" \t");
        if (!IsProse || line.IsEmpty || next.IsEmpty || next[0] is '\r' or '\n') return false;
        if (EndsSentence(line)) return IsWrapped && EndsInAbbreviation(line);
        return char.IsLower(next[0]) || (IsWrapped && IsWiderThan(line, ShortestFullLine));
    }

    /// <summary>Whether the line end after a line is hard in any text.</summary>
    public static bool IsAlwaysHardAfter(ReadOnlySpan<char> line) =>
        line.Trim() is var trimmed && (trimmed.IsEmpty || (EndsSentence(trimmed) && !EndsInAbbreviation(trimmed)));

    public static bool EndsSentence(ReadOnlySpan<char> line) =>
        line.TrimEnd(SentenceSplitter.Closers) is [.., '.' or '!' or '?' or '…' or '。' or '！' or '？' or ':' or ';'];

    // Decomposed accents take no room, and must not change the answer.
    public static bool IsWiderThan(ReadOnlySpan<char> line, int width)
    {
        if (line.Length <= width || line.Length > 2 * width) return line.Length > width;
        foreach (var character in line) if (character is not (>= '\u0300' and <= '\u036F')) width--;
        return width < 0;
    }

    private static bool EndsInAbbreviation(ReadOnlySpan<char> line) =>
        line[^1] == '.' && SentenceSplitter.EndsInAbbreviation(line[..^1]);
}
