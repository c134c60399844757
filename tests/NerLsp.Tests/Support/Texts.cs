using System.Text;
using CsCheck;

namespace NerLsp.Tests.Support;

/// <summary>Generators of annotated text, with CRLF, emoji and decomposed accents.</summary>
internal static class Texts
{
    private static readonly Gen<string> Word = OneOf(
        "ông", "Nguyễn Văn Nam", "Hà Nội", "Ha\u0300 No\u0323\u0302i", "UBND", "tỉnh", "Nghệ An", "Bộ Y tế", "đến", "và", "của",
        "TP.", "😀", "👩‍👩‍👧", "𠮷", "S&P", "&amp;", "&#233;", "a < b", ",", ".", "“", "2024", "Việt_Nam", "Đại học Quốc gia");

    private static readonly Gen<string> Gap = Gen.Frequency(
        (12, Gen.Const(" ")), (1, OneOf(". ", ".\r\n", "\n", "\r", "\r\n\r\n", "\u00A0", "")));

    private static readonly Gen<string> Opener = OneOf(
        "[P ", "[L ", "[O ", "[M ", "<ENAMEX ID=\"7\" TYPE=\"LOC\">", "<ENAMEX TYPE=\"DATE\">");

    private static readonly Gen<string> Debris = OneOf(
        "[P ",
        "[O ",
        "]",
        "]",
        "<",
        ">",
        "&",
        "amp;",
        "b",
        "\"",
        "<p>",
        "</p>",
        "<b>",
        "<!--",
        "-->",
        "<![CDATA[",
        "<ENAMEX>",
        "<ENAMEX TYPE=“LOC”>",
        "<ENAMEX TYPE=\"PERSN\">",
        "<ENAMEX TYPE=\"PER",
        "<ENUMEX TYPE=PER>",
        "</ENAMEX",
        "</per>",
        "<PERSON>",
        "</PERSON>",
        "<TIMEX TYPE='DATE'>",
        "</TIMEX>",
        "<b_enamex type=\"ORG\">",
        "<e_enamex>",
        "<ENAMEX TYPE=\"X\"/>",
        " ",
        "\ud83d",
        "\u0301",
        "<DOCNO>");

    /// <summary>Every tag is closed and holds a word.</summary>
    public static Gen<string> WellFormed { get; } = Gen.Select(Phrase(3), Gap, (phrase, gap) => phrase + gap).Array[1, 10]
        .Select(parts => Fixture.Tags(string.Concat(parts)));

    public static Gen<string> Piece { get; } = Gen.OneOf(Word, Gap, Debris).Select(Fixture.Tags);

    /// <summary>Well-formed text with pieces dropped in at any offset, also within tags.</summary>
    public static Gen<string> Broken { get; } =
        Gen.Select(WellFormed, Gen.Select(Gen.Double.Unit, Piece).Array[1, 5], (text, insertions) =>
            insertions.Aggregate(new StringBuilder(text), (result, next) =>
                    result.Insert((int)(next.Item1 * result.Length), next.Item2))
                .ToString());

    public static Gen<string> Any { get; } = Gen.OneOf(WellFormed, Broken, Piece.Array[0, 30].Select(string.Concat));

    public static Gen<string> OneOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static Gen<string> Phrase(int depth) =>
        depth == 0
            ? Word
            : Gen.Frequency(
                (3, Word),
                (
                    2,
                    Gen.Select(Opener, Phrase(depth - 1).Array[1, 2], Word, (open, inner, word) =>
                        $"{open}{word} {string.Join(' ', inner)}]")),
                (1, Gen.Select(Opener, Word, (open, word) => $"{open}{word}]")));
}
