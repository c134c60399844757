using System.Buffers;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <param name="Slip">What is wrong with the way it is written, if anything.</param>
internal readonly record struct TagAttribute(FileRange Name, FileRange Value, int End, bool IsType, string? Slip);

/// <summary>
/// Reads attributes with the slips that people make in them. It takes only what has an attribute's shape,
/// because whatever it takes stops being text.
/// </summary>
internal static class AttributeReader
{
    private const string Quotes = "\"'“”‘’„″";
    private static readonly SearchValues<char> ValueEnds = SearchValues.Create(Quotes + "<>\r\n");

    public static TagAttribute? Read(ReadOnlySpan<char> tag, int offset)
    {
        var name = NameAt(tag, SkipSpace(tag, offset));
        if (name.IsEmpty) return null;
        var written = tag[name.Start..name.End];
        var isType = written.Equals("TYPE", StringComparison.OrdinalIgnoreCase);
        offset = SkipSpace(tag, name.End);
        var hasEquals = At(tag, offset) == '=';
        if (hasEquals) offset = SkipSpace(tag, offset + 1);
        else if (!isType || !IsQuote(At(tag, offset))) return null;

        var (value, end, slip) = ValueAt(tag, offset, isType);
        return new(name, value, end, isType, hasEquals ? slip : "has no = after TYPE");
    }

    /// <summary>The type in <c>&lt;ENAMEX PERSON&gt;</c> or <c>&lt;ENAMEX="PERSON"&gt;</c>.</summary>
    public static TagAttribute? ReadNamelessType(ReadOnlySpan<char> tag, int offset)
    {
        var start = SkipSpace(tag, offset);
        var (value, end, _) = ValueAt(tag, At(tag, start) == '=' ? start + 1 : start, isType: true);
        var isWholeTag = !value.IsEmpty && At(tag, SkipSpace(tag, end)) == '>';
        return isWholeTag ? new(FileRange.At(start), value, end, IsType: true, "has no TYPE= before its type") : null;
    }

    public static FileRange NameAt(ReadOnlySpan<char> tag, int start)
    {
        if (!char.IsLetter(At(tag, start))) return FileRange.At(start);
        var end = start;
        while (char.IsLetterOrDigit(At(tag, end)) || At(tag, end) is '_' or ':' or '-' or '.') end++;
        return new(start, end);
    }

    public static int SkipSpace(ReadOnlySpan<char> tag, int offset)
    {
        while (char.IsWhiteSpace(At(tag, offset))) offset++;
        return offset;
    }

    public static char At(ReadOnlySpan<char> tag, int offset) => offset < tag.Length ? tag[offset] : '\0';

    private static (FileRange Value, int End, string? Slip) ValueAt(ReadOnlySpan<char> tag, int start, bool isType)
    {
        var quote = At(tag, start);
        if (!IsQuote(quote)) return BareValueAt(tag, start);
        var rest = tag[(start + 1)..];
        var length = quote is '"' or '\'' && !isType ? rest.IndexOf(quote) : rest.IndexOfAny(ValueEnds);
        var isDoubledQuote = length == 0 && char.IsLetter(At(rest, 1)) && isType;
        if (length < 0 || !IsQuote(rest[length]) || isDoubledQuote) return BareValueAt(tag, start);

        var end = start + length + 2;
        var slip = rest[length] == quote && quote is '"' or '\'' ? null : "has curly or unmatched quotes";
        if (IsQuote(At(tag, end)) && At(tag, end + 1) == '>') (end, slip) = (end + 1, "has a quote too many");
        return (new(start + 1, start + 1 + length), end, slip);
    }

    private static (FileRange Value, int End, string? Slip) BareValueAt(ReadOnlySpan<char> tag, int start)
    {
        var valueStart = start;
        while (IsQuote(At(tag, valueStart))) valueStart++;
        var valueEnd = valueStart;
        while (valueEnd < tag.Length && !char.IsWhiteSpace(tag[valueEnd]) && !ValueEnds.Contains(tag[valueEnd])
            && !tag[valueEnd..].StartsWith("/>")) valueEnd++;
        var end = valueEnd;
        while (IsQuote(At(tag, end))) end++;
        return (new(valueStart, valueEnd), end, end - start == valueEnd - valueStart ? null : "has unbalanced quotes");
    }

    private static bool IsQuote(char character) => Quotes.Contains(character);
}
