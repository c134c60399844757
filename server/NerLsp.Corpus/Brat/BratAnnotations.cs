using System.Globalization;
using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Brat;

/// <summary>A line that gives some words a type. The ranges are in the <c>.ann</c> file.</summary>
/// <param name="Line">Counted from 0.</param>
/// <param name="Pieces">As the file counts them.</param>
/// <param name="QuoteRange">Null if the line quotes nothing.</param>
internal sealed record BratSpan(
    int Line,
    string Id,
    string Type,
    (int Start, int End)[] Pieces,
    string Quote,
    FileRange TypeRange,
    FileRange Offsets,
    FileRange? QuoteRange);

/// <summary>A relation, event, attribute, normalisation or note.</summary>
/// <param name="Targets">The ids of the spans that it refers to. An event's trigger comes first.</param>
internal sealed record BratLink(int Line, string Id, string Type, FileRange TypeRange, List<string> Targets)
{
    public bool IsEvent => Id[0] == 'E';

    public override string ToString() => Excerpt.Of($"{Id} ({Type})");
}

/// <summary>The lines of an <c>.ann</c> file.</summary>
internal sealed partial class BratAnnotations
{
    private const string OffsetPair = @"(?<offset>[0-9]{1,9})\s+(?<offset>[0-9]{1,9})";

    public BratAnnotations(string path, string text, ILines lines)
    {
        for (var number = 0; number < lines.Count; number++)
        {
            var line = lines[number].In(text).TrimStart().ToString();
            if (line.Length == 0) continue;

            var start = lines[number].End - line.Length;
            if (SpanPattern().Match(line) is { Success: true } span) Spans.Add(SpanOf(number, start, span));
            else if (LinkPattern().Match(line) is { Success: true } link) Links.Add(LinkOf(number, start, link));
            else throw new InputException($"{path}:{number + 1}", $"{Excerpt.Quoted(line)} is not a brat annotation");
        }
    }

    public List<BratSpan> Spans { get; } = [];

    public List<BratLink> Links { get; } = [];

    /// <summary>An id that something still refers to is never given again, even if its span has gone.</summary>
    public long HighestSpanNumber() => Spans.Select(span => span.Id).Concat(Links.SelectMany(link => link.Targets))
        .Select(id => int.TryParse(id.AsSpan(1), CultureInfo.InvariantCulture, out var number) ? number : 0)
        .DefaultIfEmpty()
        .Max();

    private static BratSpan SpanOf(int number, int start, Match match)
    {
        var offsets = match.Groups["offset"].Captures.Select(
            capture => int.Parse(capture.ValueSpan, CultureInfo.InvariantCulture));
        var quote = match.Groups["quote"];
        return new(
            number,
            match.Groups["id"].Value,
            match.Groups["type"].Value,
            [.. offsets.Chunk(2).Select(pair => (pair[0], pair[1]))],
            quote.Value,
            RangeOf(match.Groups["type"], start),
            RangeOf(match.Groups["offsets"], start),
            quote.Length > 0 ? RangeOf(quote, start) : null);
    }

    private static BratLink LinkOf(int number, int start, Match match) => new(
        number,
        match.Groups["id"].Value,
        match.Groups["type"].Value,
        RangeOf(match.Groups["type"], start),
        [.. TargetPattern().Matches(match.Groups["arguments"].Value).Select(target => target.Value)]);

    private static FileRange RangeOf(Group group, int lineStart) => new FileRange(0, group.Length).Shift(lineStart + group.Index);

    [GeneratedRegex($@"^(?<id>T\S*)\s+(?<type>\S+)\s+(?<offsets>{OffsetPair}(;{OffsetPair})*)(\s(?<quote>.*))?$")]
    private static partial Regex SpanPattern();

    // After a further tab comes free text, which refers to nothing.
    [GeneratedRegex(@"^(?<id>[REAMN]\d+\S*(?=\s)|[#*]\S*)\s*(?<type>[^\s:]*)(?<arguments>\s?[^\t]*)")]
    private static partial Regex LinkPattern();

    [GeneratedRegex(@"(?<=[\s:])T[^\s:]*(?!\S)")]
    private static partial Regex TargetPattern();
}
