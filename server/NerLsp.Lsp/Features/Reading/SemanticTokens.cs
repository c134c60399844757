using System.Globalization;
using System.Text;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Documents;
using NerLsp.Review.Wording;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Reading;

/// <summary>Colours the entities in any editor. Tokens cannot nest, so the innermost entity shows.</summary>
internal static class SemanticTokens
{
    private const int Markup = TypeChoices.Colours;

    // Themes colour only the standard types, so each of our colours borrows one. The last is for the tags themselves.
    private static readonly string[] Types =
    [
        "function", "string", "type", "keyword", "number", "macro", "property", "enumMember", "namespace", "parameter",
        "comment",
    ];

    private static readonly string[] Modifiers = ["nested"];

    public static JObject Capability => new()
    {
        ["legend"] = new JObject { ["tokenTypes"] = new JArray(Types), ["tokenModifiers"] = new JArray(Modifiers) },
        ["range"] = true,
        ["full"] = true,
    };

    public static JToken InFile(DocumentRequest request) => In(request.File, new(0, request.File.Length));

    public static JToken InRange(DocumentRequest request) => In(request.File, request.Range);

    private static JObject In(AnnotatedFile file, FileRange range)
    {
        var colours = new Dictionary<string, int>();
        var strokes = VisibleEntities.Near(file, range).SelectMany(entity =>
        {
            if (!colours.TryGetValue(entity.Type, out var colour))
                colour = colours[entity.Type] = TypeChoices.ColourOf(file.Types, entity.Type);
            return StrokesOf(file.MarkupOf(entity), colour, isNested: entity.Parent is not null);
        });
        var shown = Flatten(strokes).Where(stroke => stroke.Range.Overlaps(range));
        return new() { ["data"] = Encode(file.Lines, shown) };
    }

    private static IEnumerable<Stroke> StrokesOf(EntityMarkup markup, int colour, bool isNested) =>
        [
            new(markup.Open, Markup, IsNested: false),
            new(markup.Close, Markup, IsNested: false),
            .. markup.Words.Concat(markup.Types).Select(range => new Stroke(range, colour, isNested)),
        ];

    /// <summary>Cuts the strokes so that none overlap. Of two on the same range, the later one is on top.</summary>
    private static IEnumerable<Stroke> Flatten(IEnumerable<Stroke> strokes)
    {
        var open = new Stack<Stroke>();
        var done = 0;
        var end = new Stroke(FileRange.At(int.MaxValue), Markup, IsNested: false);
        var ordered = strokes.Where(stroke => !stroke.Range.IsEmpty)
            .OrderBy(stroke => stroke.Range.Start)
            .ThenByDescending(stroke => stroke.Range.End);
        foreach (var next in ordered.Append(end))
        {
            while (open.TryPeek(out var top) && done < next.Range.Start)
            {
                var until = Math.Min(top.Range.End, next.Range.Start);
                if (done < until) yield return top with { Range = new(done, until) };
                done = Math.Max(done, until);
                if (top.Range.End <= done) open.Pop();
            }

            done = next.Range.Start;
            open.Push(next);
        }
    }

    /// <summary>Five numbers a token, each position counted from the last. Written as text, since there can be millions.</summary>
    private static JRaw Encode(ILines lines, IEnumerable<Stroke> strokes)
    {
        var json = new StringBuilder("[");
        (int Line, int Column) last = (0, 0);
        foreach (var stroke in strokes)
        {
            foreach (var (line, column, length) in PartsOnEachLine(lines, stroke.Range))
            {
                var step = line == last.Line ? column - last.Column : column;
                json.Append(json.Length > 1 ? "," : "");
                var modifiers = stroke.IsNested ? 1 : 0;
                json.Append(CultureInfo.InvariantCulture, $"{line - last.Line},{step},{length},{stroke.Type},{modifiers}");
                last = (line, column);
            }
        }

        return new(json.Append(']').ToString());
    }

    private static IEnumerable<(int Line, int Column, int Length)> PartsOnEachLine(ILines lines, FileRange range)
    {
        var lastLine = lines.PositionOf(range.End).Line;
        for (var number = lines.PositionOf(range.Start).Line; number <= lastLine; number++)
        {
            var line = lines[number];
            var start = Math.Max(line.Start, range.Start);
            var length = Math.Min(line.End, range.End) - start;
            if (length > 0) yield return (number, start - line.Start, length);
        }
    }

    private readonly record struct Stroke(FileRange Range, int Type, bool IsNested);
}
