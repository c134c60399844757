using System.Text;

namespace NerLsp.Corpus.Text;

internal static class Excerpt
{
    /// <summary>A user's text made fit for a message: one short line, with no control characters.</summary>
    public static string Of(ReadOnlySpan<char> text, int maxLength = 60)
    {
        var line = new StringBuilder();
        foreach (var rune in text.Trim().EnumerateRunes())
        {
            if (line.Length >= maxLength) return line.Append('…').ToString();
            if (!Rune.IsWhiteSpace(rune) && !Rune.IsControl(rune)) line.Append(rune.ToString());
            else if (line.Length > 0 && line[^1] != ' ') line.Append(' ');
        }

        return line.ToString();
    }

    public static string Quoted(ReadOnlySpan<char> text) => $"\"{Of(text)}\"";
}
