using System.Globalization;

namespace NerLsp.Corpus.Text;

/// <summary>Where words start and end, in scripts that show it.</summary>
internal static class WordEdges
{
    /// <summary>
    /// Whether an offset lies inside a word. The parts of <c>5km</c>, <c>VisitOslo</c> and <c>TPHCM</c> are words of their own.
    /// </summary>
    public static bool IsInsideWord(string text, int offset)
    {
        if (offset <= 0 || offset >= text.Length) return false;
        var (before, after) = (text[offset - 1], text[offset]);
        if (!IsWordCharacter(before) || !IsWordCharacter(after) || char.IsDigit(before) != char.IsDigit(after)) return false;
        if (!char.IsUpper(after)) return true;

        var word = WordAround(text, offset);
        return char.IsUpper(before) && (offset - word.Start == 1 || word.End - offset == 1);
    }

    public static TextRange WordAround(string text, int offset)
    {
        // No word is longer, and a text may be one endless run of letters.
        const int reach = 64;
        var (start, end) = (offset, offset);
        while (start > 0 && offset - start < reach && IsWordCharacter(text[start - 1])) start--;
        while (end < text.Length && end - offset < reach && IsWordCharacter(text[end])) end++;
        return new(start, end);
    }

    private static bool IsWordCharacter(char character) => character < '\u0080'
        ? char.IsAsciiLetterOrDigit(character)
        : (char.IsLetterOrDigit(character) || IsAccent(character)) && !Scripts.HidesWordEdges(character);

    private static bool IsAccent(char character) =>
        char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
        && character is not (>= '\uFE00' and <= '\uFE0F');
}
