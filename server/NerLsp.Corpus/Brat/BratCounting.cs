using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Brat;

/// <summary>A way to count the offsets of a text.</summary>
/// <param name="Name">For a message.</param>
/// <param name="Lead">How many characters are counted before the text.</param>
internal sealed record BratCounting(string Name, CountedText Text, int Lead = 0)
{
    /// <summary>brat counts code points. Other tools count CRLF as one, UTF-16 units or the byte-order mark.</summary>
    public static IEnumerable<BratCounting> AllFor(string text)
    {
        var points = Of(text, Counting.CodePoints);
        yield return points;
        yield return new($"{points.Name} with CRLF as one", new(text, Counting.CodePoints, joinsLineEnds: true));
        yield return Of(text, Counting.Utf16);
        yield return points with { Name = $"{points.Name} with a byte-order mark before them", Lead = 1 };
        foreach (var other in Counting.All.Except([Counting.CodePoints, Counting.Utf16])) yield return Of(text, other);
    }

    public static BratCounting Of(string text, Counting counting) => new($"{counting}", new(text, counting));

    public TextRange[] PiecesOf(BratSpan span) =>
        Array.ConvertAll(span.Pieces, piece => Text.RangeOf(piece.Start - Lead, piece.End - Lead));

    public string OffsetsOf(TextRange piece)
    {
        var (start, end) = Text.OffsetsOf(piece);
        return $"{start + Lead} {end + Lead}";
    }

    /// <summary>Whether a span's offsets, counted in this way, point at the words that it quotes.</summary>
    public bool Fits(BratSpan span, string text)
    {
        if (!Array.TrueForAll(span.Pieces, piece => Text.Holds(piece.Start - Lead, piece.End - Lead))) return false;
        var pieces = PiecesOf(span);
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
            string.Join(';', pieces.Select(counting.OffsetsOf)),
            string.Join(' ', pieces.Select(piece => piece.In(text).ToString())));
    }

    public string Line(long number, string type) => $"T{number}\t{type} {Offsets}\t{Quote}";

    [GeneratedRegex(@"[^\r\n]+")]
    private static partial Regex LinePattern();
}
