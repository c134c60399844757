namespace NerLsp.Corpus.Text;

internal static class Scripts
{
    /// <summary>Chinese and Japanese characters and their punctuation, which are written with no spaces between them.</summary>
    public static bool IsUnspaced(char character) =>
        character
            is (>= '\u3001' and <= '\u9FFF')
                or (>= '\uF900' and <= '\uFAFF')
                or (>= '！' and <= '｠')
                or (>= '\uD840' and <= '\uD8BF');

    /// <summary>
    /// Also Thai, Lao, Tibetan, Burmese and Khmer, and Korean, which writes its particles onto the word before them.
    /// </summary>
    public static bool HidesWordEdges(char character) => IsUnspaced(character)
        || character is (>= '\u0E00' and <= '\u109F') or (>= '\u1100' and <= '\u11FF') or (>= '\u1780' and <= '\u17FF')
            or (>= '\uAC00' and <= '\uD7FF') or (>= '\uFF61' and <= '\uFFDC');

    /// <summary>Whether an edge of the range falls between a letter and its combining accent.</summary>
    public static bool SplitsAnAccent(string text, TextRange range) =>
        IsInLetter(text, range.Start) || IsInLetter(text, range.End);

    private static bool IsInLetter(string text, int offset) =>
        offset > 0 && offset < text.Length && text[offset] is >= '\u0300' and <= '\u036F' && !char.IsWhiteSpace(text[offset - 1]);
}
