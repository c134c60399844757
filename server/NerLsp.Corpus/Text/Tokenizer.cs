using System.Globalization;
using System.Text;

namespace NerLsp.Corpus.Text;

/// <summary>
/// Cuts text into syllables or words, numbers, single punctuation marks and single ideographs. A token never
/// ends between a letter and its accent, and spacing, <c>_</c> included, leaves no trace.
/// </summary>
internal static class Tokenizer
{
    public static void Split(ReadOnlySpan<char> text, List<TextRange> tokens)
    {
        tokens.Clear();
        var offset = 0;
        while (offset < text.Length)
        {
            if (IsSpace(text[offset]))
            {
                offset++;
                continue;
            }

            var end = IsWordCharacter(text[offset]) ? WordEnd(text, offset) : offset + SymbolLength(text[offset..]);
            tokens.Add(new(offset, end));
            offset = end;
        }
    }

    /// <summary>Where some tokens of a text stand.</summary>
    public static TextRange RangeOf(ReadOnlySpan<char> text, TokenRange wanted)
    {
        var tokens = new List<TextRange>();
        Split(text, tokens);
        return tokens[wanted.Start].Union(tokens[wanted.End - 1]);
    }

    public static bool IsSpace(char character) => char.IsWhiteSpace(character) || character is '_' or '\u200B' or '\uFEFF';

    public static bool IsIdeograph(char character) => character is (>= '\u3040' and <= '\u9FFF') or (>= '\uF900' and <= '\uFAFF');

    /// <summary>An accent or an invisible joiner, which belongs to the character before it.</summary>
    public static bool IsAttached(char character) => character >= '\u00AD' && !IsSpace(character)
        && char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
            or UnicodeCategory.EnclosingMark or UnicodeCategory.Format;

    private static bool IsWordCharacter(char character) => char.IsLetterOrDigit(character) && !IsIdeograph(character);

    private static int WordEnd(ReadOnlySpan<char> text, int start)
    {
        var end = start + 1;
        while (end < text.Length)
        {
            var character = text[end];
            if (IsWordCharacter(character) || (character != ' ' && (IsAttached(character) || Joins(text, start, end)))) end++;
            else break;
        }

        return end;
    }

    /// <summary>
    /// The inner marks of <c>10.000</c>, <c>9/2</c>, <c>U.S</c>, <c>B-52</c> and <c>Ki-moon</c>, but not of
    /// <c>Việt-Mỹ</c>.
    /// </summary>
    private static bool Joins(ReadOnlySpan<char> text, int start, int at)
    {
        if (at + 1 >= text.Length || !IsWordCharacter(text[at + 1])) return false;
        var before = text[at - 1];
        var after = text[at + 1];
        if (char.IsDigit(before) && char.IsDigit(after)) return text[at] is '.' or ',' or '/' or ':' or '-';
        if (text[at] == '-') return char.IsDigit(after) || (char.IsLower(after) && !char.IsDigit(before));
        var isAfterInitial = char.IsAsciiLetterUpper(before) && (at - 1 == start || text[at - 2] == '.');
        var isBeforeInitial = char.IsAsciiLetterUpper(after)
            && (at + 2 == text.Length || !(IsWordCharacter(text[at + 2]) || IsAttached(text[at + 2])));
        return text[at] == '.' && isAfterInitial && isBeforeInitial;
    }

    private static int SymbolLength(ReadOnlySpan<char> text)
    {
        if (CharacterReference.LengthAt(text) is > 0 and var reference) return reference;
        return text.Length == 1 || Ascii.IsValid(text[..2]) ? 1 : StringInfo.GetNextTextElementLength(text);
    }
}
