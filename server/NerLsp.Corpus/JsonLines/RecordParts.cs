using System.Globalization;
using System.Text.Json;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>Where each tool keeps the text of a record and its spans.</summary>
/// <param name="Body">The object that holds the lists of spans, or would.</param>
/// <param name="Layers">How many annotations the record has, of which the lists are one.</param>
internal sealed record RecordParts(LocatedJson Text, LocatedJson Body, List<LocatedJson> SpanLists, int Layers = 1)
{
    public static readonly string[] SpanKeys = ["spans", "label", "labels", "entities"];

    /// <summary>It is a task of Label Studio's full export, whose results are of many kinds.</summary>
    public bool IsTask { get; private init; }

    /// <summary>spaCy has <c>[text, {"entities": …}]</c>, and Label Studio the text under <c>data</c>.</summary>
    public static LocatedJson? TextIn(LocatedJson root)
    {
        if (root is { IsArray: true, Children: [{ IsString: true } first, { IsContainer: true }] }) return first;
        if (root.Property("text", "data", "content", "sentence") is { IsString: true } text) return text;
        return root.Property("data") is { IsContainer: true, IsArray: false } data
            ? data.Children.Where(member => member.IsString).MaxBy(member => (member.Key == "text", member.Range.Length))
            : null;
    }

    /// <param name="column">The key of the spans, or the number of one of a task's annotations.</param>
    public static RecordParts Of(WrittenRecord record, string? column)
    {
        var (where, root) = record;
        var text = TextIn(root) ?? throw new InputException(
            where,
            TokenRecords.TokensIn(root) is null
                ? "the record has no \"text\" string"
                : "the record has tokens, but neither a \"text\" string nor a list of \"ner_tags\" or \"tags\"");
        if (root.IsArray && root.Children[1].IsArray) return new(text, root, [root.Children[1]]);
        if (!root.Children.Contains(text)) return OfTask(root, text, column);

        var body = root.IsArray ? root.Children[1] : root;
        if (column is not null && body.Property(column) is { IsArray: true } chosen) return new(text, body, [chosen]);
        var lists = UsualLists(where, body);
        if (lists.TrueForAll(list => list.Children.Count == 0)) lists.AddRange(body.Children.Where(IsOtherList).Take(1));
        return new(text, body, lists);
    }

    private static List<LocatedJson> UsualLists(string where, LocatedJson body)
    {
        var lists = new List<LocatedJson>();
        foreach (var key in SpanKeys)
        {
            var value = body.Property(key);
            var labelsTheWhole = key == "label" && value?.Kind == JsonTokenType.String;
            if (value is { IsArray: true }) lists.Add(value);
            else if (value is { Kind: not JsonTokenType.Null } && !labelsTheWhole)
                throw new InputException(where, $"\"{key}\" must be a list of spans");
        }

        return lists;
    }

    // doccano once called the list "annotations", and Label Studio's minimal export names it after the project's control.
    private static bool IsOtherList(LocatedJson member) =>
        member.IsArray && !SpanKeys.Contains(member.Key) && member.Children switch
        {
            [] => member.Key == "annotations",
            [var first, ..] =>
                (member.Key == "annotations" || first.Property("labels") is not null) && JsonSpan.Of(first) is not null,
        };

    private static RecordParts OfTask(LocatedJson root, LocatedJson text, string? column)
    {
        var results = ResultsIn(root.Property("annotations", "completions")) is [_, ..] made
            ? made
            : ResultsIn(root.Property("predictions"));
        var number = int.TryParse(column, CultureInfo.InvariantCulture, out var given) ? given : 1;
        return new(text, root, [.. results.Skip(number - 1).Take(1)], results.Count) { IsTask = true };

        static List<LocatedJson> ResultsIn(LocatedJson? annotations) =>
        [
            .. (annotations?.Children ?? [])
                .Where(annotation => annotation.Property("was_cancelled")?.Kind != JsonTokenType.True)
                .Select(annotation => annotation.Property("result"))
                .OfType<LocatedJson>()
                .Where(result => result.IsArray),
        ];
    }
}
