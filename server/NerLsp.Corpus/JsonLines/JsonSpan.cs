using System.Text.Json;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>
/// A span as it is written: an object such as <c>{"start", "end", "label"}</c>, or an array such as <c>[start, end, type]</c>.
/// In either, the offsets may be a pair of their own.
/// </summary>
/// <param name="Label">Null for a pair of offsets alone.</param>
internal sealed record JsonSpan(LocatedJson Item, LocatedJson Start, LocatedJson End, LocatedJson? Label, string Type)
{
    /// <summary>What holds its values. Label Studio has them under <c>value</c>.</summary>
    public LocatedJson Holder => HolderOf(Item);

    public LocatedJson? Quote => Holder.Property("text") is { IsString: true } quote ? quote : null;
    public LocatedJson? TokenStart => Item.Property("token_start") is { Count: not null } index ? index : null;
    public LocatedJson? TokenEnd => Item.Property("token_end") is { Count: not null } index ? index : null;
    public LocatedJson? Id => Item.Property("id");

    /// <summary>The label without its quotes.</summary>
    public FileRange TypeRange => Label?.Inside ?? Item.Range;

    /// <param name="names">Those of the labels that are numbers.</param>
    /// <returns>Null if the value is no span.</returns>
    public static JsonSpan? Of(LocatedJson item, IReadOnlyDictionary<string, string>? names = null)
    {
        if (IsPair(item)) return new(item, item.Children[0], item.Children[1], Label: null, TypeNames.Unnamed);

        var (start, end, label) = item.IsArray ? InArray(item.Children) : InObject(HolderOf(item));
        if (label is { IsArray: true }) label = label.Children is [var first, ..] ? first : null;
        var type = label?.Kind == JsonTokenType.Number
            ? names?.GetValueOrDefault(label.Written.ToString()) ?? label.Written.ToString()
            : label?.String?.Trim();
        return start?.Count is null || end?.Count is null || string.IsNullOrEmpty(type)
            ? null
            : new(item, start, end, label, type);
    }

    private static LocatedJson HolderOf(LocatedJson item) =>
        item.Property("value") is { IsContainer: true } value && value.Property("start") is not null ? value : item;

    private static bool IsPair(LocatedJson? value) =>
        value is { IsArray: true, Children: [{ Count: not null }, { Count: not null }] };

    private static (LocatedJson?, LocatedJson?, LocatedJson?) InArray(IReadOnlyList<LocatedJson> values) => values switch
    {
        [var pair, var label] when IsPair(pair) => (pair.Children[0], pair.Children[1], label),
        [var label, var pair] when IsPair(pair) => (pair.Children[0], pair.Children[1], label),
        [{ IsString: true } label, var start, var end] => (start, end, label),
        [{ IsString: true }, { Count: not null } start, var end, var label] => (start, end, label),
        [var start, var end, var label] => (start, end, label),
        _ => default,
    };

    private static (LocatedJson?, LocatedJson?, LocatedJson?) InObject(LocatedJson holder)
    {
        var label = holder.Property("label", "type", "labels", "tag", "entity_type", "entity_group", "entity");
        return holder.Property("span", "offsets", "offset", "position") is { } pair
            && IsPair(pair)
            && holder.Property("start") is null
            ? (pair.Children[0], pair.Children[1], label)
            : (holder.Property("start", "start_offset", "begin"), holder.Property("end", "end_offset"), label);
    }
}

internal sealed class JsonEntity(TextRange span, string type) : StandoffEntity<JsonSpan>(span, type);
