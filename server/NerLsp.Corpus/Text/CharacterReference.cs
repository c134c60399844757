using System.Net;

namespace NerLsp.Corpus.Text;

internal static class CharacterReference
{
    private const int MaxLength = 12;

    /// <summary>The length of <c>&amp;name;</c> or <c>&amp;#233;</c> at the start of the text, known or not; else 0.</summary>
    public static int LengthAt(ReadOnlySpan<char> text)
    {
        if (text is not ['&', _, _, _, ..]) return 0;
        var end = text[1] == '#' ? 2 : 1;
        while (end < text.Length && end < MaxLength && char.IsAsciiLetterOrDigit(text[end])) end++;
        return end > 2 && end < text.Length && text[end] == ';' ? end + 1 : 0;
    }

    /// <summary>The character that a reference stands for, or null if it is unknown.</summary>
    public static string? Decode(ReadOnlySpan<char> reference)
    {
        var written = reference.ToString();
        var decoded = WebUtility.HtmlDecode(written);
        if (decoded == written) decoded = WebUtility.HtmlDecode(written.ToLowerInvariant());
        return decoded.Length > 2 ? null : decoded;
    }
}
