using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Brat;

/// <summary>A way to count the offsets of a text, as conversions to and from UTF-16 units.</summary>
internal sealed record BratCounting(Func<int, int> ToUnits, Func<int, int> FromUnits)
{
    /// <summary>brat counts code points. Other tools count CRLF as one, UTF-16 units or the byte-order mark.</summary>
    public static BratCounting[] AllFor(string text)
    {
        var points = new CodePoints(text);
        var joined = new CodePoints(text, joinsLineEnds: true);
        return
        [
            new(points.ToUnits, points.FromUnits),
            new(joined.ToUnits, joined.FromUnits),
            new(offset => offset, offset => offset),
            new(offset => points.ToUnits(offset - 1), offset => points.FromUnits(offset) + 1),
        ];
    }

    public TextRange[] PiecesOf(BratSpan span) =>
        Array.ConvertAll(span.Pieces, piece => new TextRange(ToUnits(piece.Start), ToUnits(piece.End)));

    /// <summary>Whether a span's offsets, counted in this way, point at the words that it quotes.</summary>
    public bool Fits(BratSpan span, string text)
    {
        var pieces = PiecesOf(span);
        if (!Array.TrueForAll(pieces, piece => piece.Start >= 0 && piece.Start <= piece.End && piece.End <= text.Length))
            return false;
        if (string.IsNullOrWhiteSpace(span.Quote)) return !Array.Exists(pieces, piece => Scripts.SplitsAnAccent(text, piece));
        if (pieces is [var only] && only.In(text).SequenceEqual(span.Quote)) return true;

        return Visible(span.Quote).SequenceEqual(pieces.SelectMany(piece => Visible(piece.In(text).ToString())));

        static IEnumerable<char> Visible(string words) => words.Where(character => !char.IsWhiteSpace(character));
    }
}

/// <summary>The offsets and the quote of some words, as a line of an <c>.ann</c> file has them.</summary>
internal readonly partial record struct BratPosition(string Offsets, string Quote)
{
    /// <summary>brat cuts a span at each line end.</summary>
    public static BratPosition Of(string text, TextRange words, BratCounting counting)
    {
        var pieces = LinePattern().Matches(words.In(text).ToString())
            .Select(line => new TextRange(line.Index, line.Index + line.Length).Shift(words.Start))
            .ToList();
        return new(
            string.Join(';', pieces.Select(piece => $"{counting.FromUnits(piece.Start)} {counting.FromUnits(piece.End)}")),
            string.Join(' ', pieces.Select(piece => piece.In(text).ToString())));
    }

    public string Line(long number, string type) => $"T{number}\t{type} {Offsets}\t{Quote}";

    [GeneratedRegex(@"[^\r\n]+")]
    private static partial Regex LinePattern();
}
