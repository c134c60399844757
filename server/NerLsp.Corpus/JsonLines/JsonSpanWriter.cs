using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>Writes the values of a span that moves, changes its type or is new. It serves one set of edits.</summary>
internal sealed class JsonSpanWriter(AnnotatedFile file, JsonStyle style)
{
    // Label Studio needs these to know which control a result belongs to.
    private static readonly string[] SharedKeys = ["from_name", "to_name", "type"];

    private int? _lastId;

    /// <summary>Why a span could not be written, if one could not.</summary>
    public string? Refusal { get; private set; }

    public IEnumerable<TextEdit> Update(JsonRecord record, JsonSpan span, Placement placed)
    {
        var values = placed.StaysInPlace ? [] : PositionOf(record, placed.Span, record, span);
        if (placed.NewType is not null) SetLabel(values, placed, span);
        return values.Select(pair => new TextEdit(pair.Key.Range, pair.Value));
    }

    /// <summary>
    /// A span with the keys and the spacing of a sibling. Keys whose values only the sibling can know are left out.
    /// </summary>
    public string Create(JsonRecord record, Placement placed)
    {
        if (style.ExampleFor(record) is not var (owner, example)) return CreateFirst(record, placed);

        var values = PositionOf(record, placed.Span, owner, example);
        SetLabel(values, placed, example);
        if (example.Id is { Count: not null } id)
        {
            _lastId = (_lastId ?? style.HighestId) + 1;
            values[id] = Spell(_lastId.Value, id);
        }
        else if (record.Parts.IsTask && example.Id is { } name)
            values[name] = style.FreeName(record, placed.Span);

        foreach (var member in example.Item.Children.Where(member => record.Parts.IsTask && SharedKeys.Contains(member.Key)))
            values[member] = member.Written.ToString();
        return Copy(example.Item, values, owner)!;
    }

    private static string Spell(int number, LocatedJson example) => example.Written.EndsWith(".0") ? $"{number}.0" : $"{number}";

    /// <returns>Null for a value that neither has a new text nor holds one that has.</returns>
    private string? Copy(LocatedJson value, Dictionary<LocatedJson, string> values, JsonRecord owner)
    {
        if (values.TryGetValue(value, out var text)) return text;
        var members = (from member in value.Children
                       let copy = Copy(member, values, owner)
                       where copy is not null
                       select file.Text[member.Start..member.Range.Start] + copy).ToList();
        if (members.Count == 0) return null;

        var opening = file.Text[value.Range.Start..value.Children[0].Start];
        var closing = file.Text[value.Children[^1].Range.End..value.Range.End];
        return opening + string.Join(style.SeparatorIn(value, owner), members) + closing;
    }

    /// <summary>In a file with no span yet, the key tells which tool reads it.</summary>
    private string CreateFirst(JsonRecord record, Placement placed)
    {
        var key = style.KeyIn(record);
        var (start, end) = record.Offsets.OffsetsOf(placed.Span);
        var label = $"\"{style.Escape(placed.TypeIn(file))}\"";
        if (key is "label" or "labels" || record.Root.IsArray)
            return $"[{string.Join(style.CommaIn(record), start, end, label)}]";

        List<(string Key, object Value)> members = key is "entities" or "annotations"
            ? [("start_offset", start), ("end_offset", end)]
            : [("start", start), ("end", end)];
        if (record.Tokens() is { } tokens && JsonTokenCounting.Covered(tokens, placed.Span) is { } covered)
            members.AddRange(("token_start", covered.Start), ("token_end", covered.End - 1));
        members.Add(("label", label));
        var written = members.Select(member => $"\"{member.Key}\"{style.ColonIn(record)}{member.Value}");
        return "{" + string.Join(style.CommaIn(record), written) + "}";
    }

    /// <summary>For each value of an example that says where it is, the value for some other words.</summary>
    private Dictionary<LocatedJson, string> PositionOf(JsonRecord record, TextRange words, JsonRecord owner, JsonSpan example)
    {
        var (start, end) = record.Offsets.OffsetsOf(words);
        var values = new Dictionary<LocatedJson, string>
        {
            [example.Start] = Spell(start, example.Start),
            [example.End] = Spell(end, example.End),
        };
        foreach (var quote in owner.QuotesOf(example)) values[quote] = $"\"{record.Words.ToFile(words).In(file.Text)}\"";
        if (example.TokenStart is null && example.TokenEnd is null) return values;

        if (example is { TokenStart: { } first, TokenEnd: { } last }
            && style.CountingFor(record, owner) is { } counting
            && JsonTokenCounting.Covered(record.TokensOrWords, words) is { } covered)
        {
            values[first] = Spell(covered.Start, first);
            values[last] = Spell(covered.End + counting.EndShift, last);
        }
        else
            Refusal = "The spans have token indices, and the file does not show how its tokens are counted.";

        return values;
    }

    private void SetLabel(Dictionary<LocatedJson, string> values, Placement placed, JsonSpan example)
    {
        var type = placed.TypeIn(file);
        var number = file.Content.Options.Labels?.FirstOrDefault(label => file.Types.AreSame(label.Value, type)).Key ?? type;
        if (example.Label is not { } label) Refusal = type == TypeNames.Unnamed ? Refusal : "The file's spans have no labels.";
        else if (label.IsString) values[label] = $"\"{style.Escape(type)}\"";
        else if (number.All(char.IsAsciiDigit)) values[label] = number;
        else Refusal = $"The file's labels are numbers, and {Excerpt.Of(type)} is none.";
    }
}
