using System.Text.Json;
using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>Writes the values of a span that moves, changes its type or is new. It serves one set of edits.</summary>
internal sealed partial class JsonSpanWriter(AnnotatedFile file, JsonStyle style)
{
    private int _lastId = style.HighestId;

    /// <summary>Why a span could not be written, if one could not.</summary>
    public string? Refusal { get; private set; }

    public IEnumerable<TextEdit> Update(JsonRecord record, JsonSpan span, Placement placed)
    {
        var values = placed.StaysInPlace ? [] : PositionOf(record, placed.Span, record, span);
        if (placed.NewType is not null) values[span.Label] = LabelOf(placed, span);
        return values.Select(pair => new TextEdit(pair.Key.Range, pair.Value));
    }

    /// <summary>
    /// A span with the keys and the spacing of a sibling. Keys whose values only the sibling can know are left out.
    /// </summary>
    public string Create(JsonRecord record, Placement placed)
    {
        if (style.ExampleFor(record) is not var (owner, example)) return CreateFirst(record, placed);

        var values = PositionOf(record, placed.Span, owner, example);
        values[example.Label] = LabelOf(placed, example);
        if (example.Id is { Count: not null } id) values[id] = Spell(++_lastId, id);

        var item = example.Item;
        var members = item.Children.Where(values.ContainsKey)
            .Select(member => file.Text[member.Start..member.Range.Start] + values[member]);
        var opening = file.Text[item.Range.Start..item.Children[0].Start];
        var closing = file.Text[item.Children[^1].Range.End..item.Range.End];
        return opening + string.Join(style.SeparatorIn(item, owner), members) + closing;
    }

    /// <summary>In a file with no span yet, the key tells which tool reads it.</summary>
    private string CreateFirst(JsonRecord record, Placement placed)
    {
        var key = style.KeyIn(record);
        var start = $"{record.Points.FromUnits(placed.Span.Start)}";
        var end = $"{record.Points.FromUnits(placed.Span.End)}";
        var label = $"\"{style.Escape(placed.TypeIn(file))}\"";
        if (key is "label" or "labels") return $"[{string.Join(style.CommaIn(record), start, end, label)}]";

        List<(string Key, string Value)> members = key == "entities"
            ? [("start_offset", start), ("end_offset", end)]
            : [("start", start), ("end", end)];
        if (record.Tokens() is { } tokens && Covered(tokens, placed.Span) is { } covered)
            members.AddRange(("token_start", $"{covered.Start}"), ("token_end", $"{covered.End - 1}"));
        members.Add(("label", label));
        var written = members.Select(member => $"\"{member.Key}\"{style.ColonIn(record)}{member.Value}");
        return "{" + string.Join(style.CommaIn(record), written) + "}";
    }

    /// <summary>For each value of an example that says where it is, the value for some other words.</summary>
    private Dictionary<LocatedJson, string> PositionOf(JsonRecord record, TextRange words, JsonRecord owner, JsonSpan example)
    {
        var values = new Dictionary<LocatedJson, string>
        {
            [example.Start] = Spell(record.Points.FromUnits(words.Start), example.Start),
            [example.End] = Spell(record.Points.FromUnits(words.End), example.End),
        };
        if (example.Quote is { } quote) values[quote] = $"\"{record.Words.ToFile(words).In(file.Text)}\"";
        if (example.TokenStart is not { } first || example.TokenEnd is not { } last) return values;

        if (CountingOf(owner) is var (startShift, endShift) && Covered(TokensOf(record), words) is { } covered)
        {
            values[first] = Spell(covered.Start + startShift, first);
            values[last] = Spell(covered.End + endShift, last);
        }
        else Refusal = "The spans have token indices, and the record does not show how its tokens are counted.";
        return values;
    }

    /// <summary>How a record's token indices differ from a half-open range. Prodigy's last one is inclusive.</summary>
    private static (int Start, int End)? CountingOf(JsonRecord record)
    {
        var tokens = TokensOf(record);
        var shifts = record.Spans.Where(span => span is { TokenStart: not null, TokenEnd: not null })
            .Select(span => Covered(tokens, record.RangeOf(span)) is { } covered
                ? (span.TokenStart!.Count!.Value - covered.Start, span.TokenEnd!.Count!.Value - covered.End)
                : ((int, int)?)null)
            .OfType<(int, int)>()
            .Distinct()
            .ToList();
        return shifts is [(0, -1 or 0) only] ? only : null;
    }

    /// <summary>Without a list of tokens, words between spaces are the one guess that the other spans can confirm.</summary>
    private static List<TextRange> TokensOf(JsonRecord record) =>
        record.Tokens()
            ?? [.. Word().Matches(record.Words.Text).Select(word => new TextRange(word.Index, word.Index + word.Length))];

    private static TokenRange? Covered(List<TextRange> tokens, TextRange words) =>
        tokens.Covering(words) is ({ IsEmpty: false } covered, _) && tokens[covered.Start].Union(tokens[covered.End - 1]) == words
            ? covered
            : null;

    private static string Spell(int number, LocatedJson example) => example.Written.EndsWith(".0") ? $"{number}.0" : $"{number}";

    private string LabelOf(Placement placed, JsonSpan example)
    {
        var type = placed.TypeIn(file);
        if (example.Label.Kind == JsonTokenType.String) return $"\"{style.Escape(type)}\"";

        if (!type.All(char.IsAsciiDigit)) Refusal = $"The file's labels are numbers, and {Excerpt.Of(type)} is none.";
        return type;
    }

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();
}
