using System.Text.RegularExpressions;

namespace NerLsp.Corpus.Enamex;

/// <summary>Which kind of inline tags a file has. In each, the tags of the others are text or structure.</summary>
internal enum InlineDialect
{
    Enamex,

    /// <summary><c>&lt;persName&gt;…&lt;/persName&gt;</c></summary>
    Tei,

    /// <summary><c>&lt;START:person&gt; … &lt;END&gt;</c></summary>
    OpenNlp,

    /// <summary><c>[PERSON]…[/PERSON]</c></summary>
    Square,
}

internal static partial class InlineDialects
{
    public static InlineDialect Of(string text)
    {
        if (text.Contains("ENAMEX", StringComparison.OrdinalIgnoreCase)) return InlineDialect.Enamex;
        if (TeiSign().IsMatch(text)) return InlineDialect.Tei;
        if (OpenNlpSign().IsMatch(text)) return InlineDialect.OpenNlp;
        return SquareTags.NamesIn(text).Count > 0 ? InlineDialect.Square : InlineDialect.Enamex;
    }

    [GeneratedRegex(@"<(\w+:)?(TEI|persName|placeName|orgName)[\s>]")]
    private static partial Regex TeiSign();

    [GeneratedRegex(@"<START(:[^\s<>]+>|> [^<\r\n]{1,200} <END> [^\s<])")]
    private static partial Regex OpenNlpSign();
}
