using System.Text.Json;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>
/// A span as it is written. Prodigy has <c>{"start", "end", "label"}</c>, and doccano <c>[start, end, type]</c> or
/// <c>{"start_offset", "end_offset", "label"}</c>. Offsets count code points.
/// </summary>
internal sealed record JsonSpan(LocatedJson Item, LocatedJson Start, LocatedJson End, LocatedJson Label, string Type)
{
    public LocatedJson? Quote => Item.Property("text") is { Kind: JsonTokenType.String } quote ? quote : null;

    public LocatedJson? TokenStart => Item.Property("token_start") is { Count: not null } index ? index : null;

    public LocatedJson? TokenEnd => Item.Property("token_end") is { Count: not null } index ? index : null;

    public LocatedJson? Id => Item.Property("id");

    /// <summary>The label without its quotes.</summary>
    public FileRange TypeRange =>
        Label.Kind == JsonTokenType.String ? new(Label.Range.Start + 1, Label.Range.End - 1) : Label.Range;

    /// <returns>Null if the value is no span.</returns>
    public static JsonSpan? Of(LocatedJson item)
    {
        var (start, end, label) = item is { IsArray: true, Children: [var first, var second, var third] }
            ? (first, second, third)
            : (item.Property("start", "start_offset"), item.Property("end", "end_offset"), item.Property("label", "type"));
        var type = (label?.Kind == JsonTokenType.Number ? label.Written.ToString() : label?.String)?.Trim();
        return start?.Count is null || end?.Count is null || string.IsNullOrEmpty(type)
            ? null
            : new(item, start, end, label!, type);
    }
}

internal sealed class JsonEntity(TextRange span, string type) : Entity(span, type)
{
    /// <summary>Several, where the record lists the same span twice.</summary>
    public List<JsonSpan> Spans { get; } = [];
}
