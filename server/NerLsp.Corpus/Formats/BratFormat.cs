using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Formats;

/// <summary>
/// brat standoff: a text in <c>.txt</c>, and lines such as <c>T1⇥PERSON 4 7⇥Nam</c> in the <c>.ann</c> beside it.
/// </summary>
internal static partial class BratFormat
{
    private const string Offsets = @"(?<offset>[0-9]{1,9})\s+(?<offset>[0-9]{1,9})";

    public static bool IsAnnotations(string path) => path.EndsWith(".ann", StringComparison.OrdinalIgnoreCase);

    public static string AnnotationsOf(string path) => Path.ChangeExtension(path, ".ann");

    public static bool HasAnnotations(string path) =>
        path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase) && File.Exists(AnnotationsOf(path));

    public static AnnotatedText Read(string name, string text, string annotations, Action<Loss> report)
    {
        var spans = ReadSpans(AnnotationsOf(name), annotations, report);
        var toUnits = CountingThatFits(AnnotationsOf(name), text, spans);
        var entities = new List<EntitySpan>();
        foreach (var span in spans)
        {
            var pieces = span.Pieces.Select(piece => new TextRange(toUnits(piece.Start), toUnits(piece.End)))
                .OrderBy(piece => piece.Start).ToList();
            var whole = pieces.Aggregate((all, piece) => all.Union(piece)).TrimmedIn(text);

            // brat itself cuts a span at each line end, so pieces with only white space between them are one span.
            var hasGap = pieces.Zip(pieces.Skip(1))
                .Any(pair =>
                    pair.First.End < pair.Second.Start && !text.AsSpan(pair.First.End..pair.Second.Start).IsWhiteSpace());
            if (!hasGap && !whole.IsEmpty) entities.Add(new(whole, span.Type));
            else report(Lost(span, hasGap ? "discontinuous" : "empty"));
        }

        var lines = new Lazy<LineMap>(() => new(text));
        return new(name, text, entities.Distinct().InReadingOrder(entity => entity.Range), [])
        {
            Locate = range => Region.Of(lines.Value, range),
        };

        Loss Lost(Span span, string reason) => new(
            $"{AnnotationsOf(name)}:{span.Line}",
            $"left out {Excerpt.Of(span.Type)} {Excerpt.Quoted(span.Quote)}: it is {reason}",
            IsEntity: true);
    }

    /// <returns>The <c>.ann</c> file for the document's text.</returns>
    public static string Write(AnnotatedText document, Action<Loss> report)
    {
        var (points, output, number) = (new CodePoints(document.Text), new StringBuilder(), 0);
        foreach (var entity in document.Entities)
        {
            if (entity.Type.Any(char.IsWhiteSpace))
            {
                report(document.Lost(entity, "a brat type cannot hold a space"));
                continue;
            }

            var pieces = LinePattern().Matches(entity.Range.In(document.Text).ToString())
                .Select(match => new TextRange(match.Index, match.Index + match.Length).Shift(entity.Range.Start)).ToList();
            var offsets = string.Join(
                ';', pieces.Select(piece => $"{points.FromUnits(piece.Start)} {points.FromUnits(piece.End)}"));
            var quote = string.Join(' ', pieces.Select(piece => piece.In(document.Text).ToString()));
            output.Append(CultureInfo.InvariantCulture, $"T{++number}\t{entity.Type} {offsets}\t{quote}\n");
        }

        return output.ToString();
    }

    private static List<Span> ReadSpans(string path, string annotations, Action<Loss> report)
    {
        var (spans, lines, hasReportedOthers) = (new List<Span>(), new LineMap(annotations), false);
        for (var index = 0; index < lines.Count; index++)
        {
            var line = lines[index].In(annotations).TrimStart().ToString();
            if (line.Length == 0) continue;
            if (SpanPattern().Match(line) is { Success: true } match)
            {
                var offsets = match.Groups["offset"].Captures
                    .Select(capture => int.Parse(capture.Value, CultureInfo.InvariantCulture)).Chunk(2);
                spans.Add(new(
                    index + 1,
                    match.Groups["type"].Value,
                    [.. offsets.Select(pair => new TextRange(pair[0], pair[1]))],
                    match.Groups["quote"].Value));
            }
            else if (!OtherPattern().IsMatch(line))
                throw new InputException($"{path}:{index + 1}", $"{Excerpt.Quoted(line)} is not a brat annotation");
            else if (!hasReportedOthers)
            {
                report(new(
                    $"{path}:{index + 1}",
                    "left out relations, events, attributes and notes, here and on later lines",
                    IsEntity: false));
                hasReportedOthers = true;
            }
        }

        return spans;
    }

    /// <summary>
    /// brat counts code points. Other tools count CRLF as one, UTF-16 units or the byte-order mark; the quoted texts tell which.
    /// </summary>
    private static Func<int, int> CountingThatFits(string path, string text, List<Span> spans)
    {
        var (points, joined) = (new CodePoints(text), new CodePoints(text, joinsLineEnds: true));
        Func<int, int>[] countings = [points.ToUnits, joined.ToUnits, offset => offset, offset => points.ToUnits(offset - 1)];
        if (Array.Find(countings, counting => spans.TrueForAll(span => Fits(span, counting))) is { } fitting) return fitting;
        var misfit = spans.Find(span => !Fits(span, points.ToUnits))!;
        var cause = string.IsNullOrWhiteSpace(misfit.Quote)
            ? "its offsets do not fit the text"
            : $"the text at its offsets is not {Excerpt.Quoted(misfit.Quote)}";
        throw new InputException($"{path}:{misfit.Line}", $"{cause}; was the .txt file changed?");

        bool Fits(Span span, Func<int, int> toUnits)
        {
            var pieces = Array.ConvertAll(span.Pieces, piece => new TextRange(toUnits(piece.Start), toUnits(piece.End)));
            if (!Array.TrueForAll(pieces, piece => piece.Start >= 0 && piece.Start <= piece.End && piece.End <= text.Length))
                return false;
            return string.IsNullOrWhiteSpace(span.Quote)
                ? !Array.Exists(pieces, piece => Scripts.SplitsAnAccent(text, piece))
                : Visible(span.Quote).SequenceEqual(pieces.SelectMany(piece => Visible(piece.In(text).ToString())));
        }

        static IEnumerable<char> Visible(string words) => words.Where(character => !char.IsWhiteSpace(character));
    }

    [GeneratedRegex($@"^T\S*\s+(?<type>\S+)\s+{Offsets}(;{Offsets})*(\s(?<quote>.*))?$")]
    private static partial Regex SpanPattern();

    [GeneratedRegex(@"^([REAMN]\d+\S*\s|[#*])")]
    private static partial Regex OtherPattern();

    [GeneratedRegex(@"[^\r\n]+")]
    private static partial Regex LinePattern();

    private sealed record Span(int Line, string Type, TextRange[] Pieces, string Quote);
}
