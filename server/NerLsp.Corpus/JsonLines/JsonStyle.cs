using System.Collections.Concurrent;
using System.Text;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>How a JSON corpus writes its spans, so that new ones can follow.</summary>
internal sealed class JsonStyle(string file, IReadOnlyList<JsonRecord> records)
{
    private readonly JsonRecord? _example = records.FirstOrDefault(record => record.Spans.Count > 0);
    private readonly Lazy<bool> _isAscii = new(() => Ascii.IsValid(file));
    private readonly ConcurrentDictionary<JsonRecord, JsonTokenCounting?> _countingOfRecord = [];

    private readonly Lazy<JsonTokenCounting?> _countingBySpaces =
        new(() => JsonTokenCounting.Of(records.Where(record => record.Rejection is null && record.Tokens() is null)));

    /// <summary>The key that holds the spans in the first record that has any, or any room for them.</summary>
    private string UsualKey => field ??= _example?.Parts.SpanLists.First(list => list.Children.Count > 0).Key
        ?? records.SelectMany(record => record.Parts.SpanLists).FirstOrDefault()?.Key
        ?? (records[0].Root.IsArray ? "entities" : "spans");

    /// <summary>A relation may outlive its span, and must not attach itself to a new one.</summary>
    public int HighestId => records
        .SelectMany(record => record.Spans.Select(span => span.Id).Concat(JsonRelations.IdsIn(record)))
        .Select(id => id?.Count ?? 0)
        .DefaultIfEmpty()
        .Max();

    /// <summary>An id for a span of a record whose ids are strings, as it is written.</summary>
    public string FreeName(JsonRecord record, TextRange span)
    {
        var name = $"span-{span.Start}-{span.End}";

        // A span that has moved keeps its id.
        while (record.SpanNames.Contains(name)) name += "x";
        return $"\"{Escape(name)}\"";
    }

    /// <summary>Whether the spans have token indices that count the words between spaces.</summary>
    public bool CountsBySpaces(JsonRecord record) => _countingBySpaces.Value is not null && record.Tokens() is null;

    /// <param name="owner">The record of the span that is followed.</param>
    public JsonTokenCounting? CountingFor(JsonRecord record, JsonRecord owner) =>
        record.Tokens() is null || owner.Tokens() is null
            ? _countingBySpaces.Value
            : _countingOfRecord.GetOrAdd(owner, _ => JsonTokenCounting.Of([owner]));

    public string Escape(string text) => JsonString.Escape(text, _isAscii);

    /// <summary>The key of a record under which new spans go.</summary>
    /// <returns>Null for a list that is the second of a pair.</returns>
    public string? KeyIn(JsonRecord record)
    {
        if (record.Parts.SpanLists.Find(list => list.Children.Count > 0 || list.Key is null) is { } used) return used.Key;
        var isTaken = record.Parts.Body.Property(UsualKey) is { IsVacant: false };
        return isTaken ? "spans" : UsualKey;
    }

    /// <summary>A span to copy the shape from, and the record that it is in.</summary>
    public (JsonRecord Record, JsonSpan Span)? ExampleFor(JsonRecord record) =>
        (record.Spans.Count > 0 ? record : _example) is { } owner ? (owner, owner.Spans[0]) : null;

    /// <summary>What stands between a key and its value.</summary>
    public string ColonIn(JsonRecord record) =>
        file[(record.Root.IsArray ? record.Root.Children[1] : record.Parts.Text).Range.Start - 1] == ' ' ? ": " : ":";

    /// <summary>What stands between the members of an object or an array, or would.</summary>
    public string SeparatorIn(LocatedJson container, JsonRecord record)
    {
        if (container.Children is [var first, var second, ..]) return file[first.Range.End..second.Start];

        var padding = container.Children is [var only] ? file[(container.Range.Start + 1)..only.Start] : "";
        return padding.Length > 0 ? $",{padding}" : CommaIn(record);
    }

    public string CommaIn(JsonRecord record) => ColonIn(record).Replace(':', ',');
}
