using System.Text.Json;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>Writes the values of a span that moves, changes its type or is new. It serves one set of edits.</summary>
internal sealed class JsonSpanWriter(AnnotatedFile file, JsonStyle style)
{
    private int? _lastId;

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
        if (example.Id is { Count: not null } id)
        {
            _lastId = (_lastId ?? style.HighestId()) + 1;
            values[id] = Spell(_lastId.Value, id);
        }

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
        if (record.Tokens() is { } tokens && JsonTokenCounting.Covered(tokens, placed.Span) is { } covered)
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
        foreach (var quote in owner.QuotesOf(example)) values[quote] = $"\"{record.Words.ToFile(words).In(file.Text)}\"";
        if (example.TokenStart is null && example.TokenEnd is null) return values;

        if (example is { TokenStart: { } first, TokenEnd: { } last }
            && style.CountingFor(record, owner) is { } counting
            && JsonTokenCounting.Covered(JsonTokenCounting.TokensOf(record), words) is { } covered)
        {
            values[first] = Spell(covered.Start, first);
            values[last] = Spell(covered.End + counting.EndShift, last);
        }
        else Refusal = "The spans have token indices, and the file does not show how its tokens are counted.";

        return values;
    }

    private static string Spell(int number, LocatedJson example) => example.Written.EndsWith(".0") ? $"{number}.0" : $"{number}";

    private string LabelOf(Placement placed, JsonSpan example)
    {
        var type = placed.TypeIn(file);
        if (example.Label.Kind == JsonTokenType.String) return $"\"{style.Escape(type)}\"";

        if (!type.All(char.IsAsciiDigit)) Refusal = $"The file's labels are numbers, and {Excerpt.Of(type)} is none.";
        return type;
    }
}
