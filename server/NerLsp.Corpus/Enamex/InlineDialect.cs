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
        if (NamesEnamex(text)) return InlineDialect.Enamex;
        if (TeiSign().IsMatch(text)) return InlineDialect.Tei;
        if (OpenNlpSign().IsMatch(text)) return InlineDialect.OpenNlp;
        return SquareTags.NamesIn(text).Count > 0 ? InlineDialect.Square : InlineDialect.Enamex;
    }

    public static bool NamesEnamex(string text) => text.Contains("ENAMEX", StringComparison.OrdinalIgnoreCase);

    /// <summary>For a part of a file. The opening tag for a square closing one may stand in another part.</summary>
    public static bool MayBeOther(string part) =>
        Of(part) != InlineDialect.Enamex || part.Contains("[/", StringComparison.Ordinal);

    [GeneratedRegex(@"<(\w+:)?(TEI|persName|placeName|orgName)[\s>]")]
    private static partial Regex TeiSign();

    [GeneratedRegex(@"<START(:[^\s<>]+>|> [^<\r\n]{1,200} <END> [^\s<])")]
    private static partial Regex OpenNlpSign();
}
