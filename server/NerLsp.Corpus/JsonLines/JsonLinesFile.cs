using System.Text.Json;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>A JSON corpus as passages, one for each record that is not rejected.</summary>
internal sealed class JsonLinesFile : AnnotatedFile
{
    private readonly List<JsonRecord> _records = [];
    private readonly List<JsonRecord> _rejected = [];
    private readonly List<Passage> _passages = [];
    private readonly List<Loss> _losses = [];
    private readonly HashSet<(string Key, bool HoldsSpans)> _otherKeys = [];

    /// <param name="isOneRecord">The text is one record, which may run over several lines.</param>
    public JsonLinesFile(FileFormat format, FileContent content, TypeNames types, bool isOneRecord = false)
        : base(format, content, types)
    {
        foreach (var range in isOneRecord ? [new(0, Text.Length)] : JsonRecords.In(Name, Text, Lines))
        {
            var where = $"{Name}:{Lines.PositionOf(range.Start).Line + 1}";
            try
            {
                Add(where, new(where, LocatedJson.Parse(Text, range), _losses));
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
            {
                throw new InputException(where, "this line is not valid JSON; give one record a line, or one array of them");
            }
        }

        Faults = EntityFaults.Find(this);
    }

    public override IReadOnlyList<Passage> Passages => _passages;

    public override IReadOnlyList<Fault> Faults { get; }

    public override IEnumerable<Loss> Losses => _losses;

    public override string? ReadOnlyReason => _otherKeys.FirstOrDefault(other => other.HoldsSpans).Key is { } key
        && !_passages.Exists(passage => passage.IsAnnotated)
            ? $"This file is not changed. Its entities seem to be in {Excerpt.Quoted(key)}, which is not read."
            : null;

    private JsonStyle Style => field ??= new(Text, [.. _records, .. _rejected]);

    public override FileRange Locate(Place place) => RecordOf(place.Passage).Words.ToFile(place.Span);

    public override EntityMarkup MarkupOf(Entity entity) =>
        EntityMarkup.WithoutTags([Locate(entity.Place)], [.. SpansOf(entity).Select(span => span.TypeRange)]);

    public override Cursor? CursorAt(int offset)
    {
        if (PassageAt(offset) is not { } passage) return null;

        var cursor = FileRange.At(offset);
        if (RecordOf(passage).Words.Range.Touches(cursor))
            return new(passage, ToText(passage, offset), offset, passage.EntityAt(ToText(passage, offset)));

        var entity = passage.Entities.FirstOrDefault(entity => SpansOf(entity).Exists(span => span.Item.Range.Touches(cursor)));
        return entity is null ? null : new(passage, entity.Span.Start, Locate(entity.Place).Start, entity, IsOnMarkup: true);
    }

    public override string? ObstacleTo(AnnotationChange change)
    {
        if (base.ObstacleTo(change) is { } obstacle) return obstacle;
        var record = RecordOf(change.Passage);
        if (!Style.CountsBySpaces(record)) return null;

        var words = JsonTokenCounting.TokensOf(record);
        return change.Placed.Any(placed => !placed.StaysInPlace && JsonTokenCounting.Covered(words, placed.Span) is null)
            ? "The token indices count the words between spaces, so the file can tag such words only."
            : null;
    }

    public override string? WarningFor(AnnotationChange change)
    {
        var record = RecordOf(change.Passage);
        var moving = change.Placed.Where(placed => placed is { From: not null, StaysInPlace: false });
        var copy = moving.SelectMany(placed => SpansOf(placed.From!)).Select(record.DoubtfulQuoteOf).OfType<LocatedJson>();
        return JsonRelations.WarningFor(record, change)
            ?? copy.Select(member => $"its {Excerpt.Quoted(member.Key)} keeps the old words").FirstOrDefault();
    }

    public override IEnumerable<WrittenType> WrittenTypes() => _records.Concat(_rejected)
        .SelectMany(record => record.Spans.Concat(JsonRelations.CopiesIn(record)))
        .Select(span => new WrittenType(span.TypeRange, span.Type));

    public override string Escape(string type) => Style.Escape(type);

    public override FilePart? PartAround(FileRange edited, AnnotationChange? change) => change is null
        ? null
        : new(ExtentOf(change.Passage), TextOffset: 0, text =>
            new JsonLinesFile(Format, new(Name, text), Types, isOneRecord: true));

    protected override FileRange ExtentOf(Passage passage) => RecordOf(passage).Root.Range;

    protected override int ToText(Passage passage, int offset) => RecordOf(passage).Words.ToText(offset);

    protected override EditPlan Write(IReadOnlyList<AnnotationChange> changes)
    {
        var writer = new JsonSpanWriter(this, Style);
        var edits = changes.GroupBy(change => change.Passage)
            .SelectMany(inRecord => EditsFor(AnnotationChange.Combine([.. inRecord]), writer))
            .ToList();
        return writer.Refusal is { } refusal ? EditPlan.Refuse(refusal) : EditPlan.Of(edits);
    }

    private static List<JsonSpan> SpansOf(Entity entity) => ((JsonEntity)entity).Spans;

    private JsonRecord RecordOf(Passage passage) => _records[passage.Number];

    private void Add(string where, JsonRecord record)
    {
        if (record.Rejection is { } answer)
        {
            _losses.Add(new(where, $"left out a record whose answer is \"{answer}\"", IsEntity: true));
            _rejected.Add(record);
            return;
        }

        var entities = record.ReadEntities();
        var countsTokens = entities.Count == 0 || entities[0].Spans[0].TokenStart is not null;
        _passages.Add(new(_passages.Count, record.Words.Text, entities) { Tokens = countsTokens ? record.Tokens() : null });
        _records.Add(record);
        NoteOtherKeys(where, record);
    }

    private void NoteOtherKeys(string where, JsonRecord record)
    {
        var others = record.Root.Children.Where(other => other.Key != record.TextValue.Key);
        foreach (var other in others.Where(other => !JsonRecord.SpanKeys.Contains(other.Key)))
        {
            var holdsSpans = other is { IsArray: true, Children: [var first, ..] } && JsonSpan.Of(first) is not null;
            if (!_otherKeys.Add((other.Key!, holdsSpans))) continue;

            var advice = holdsSpans ? "; if those are the entities, rename it to \"spans\"" : "";
            _losses.Add(
                new(where, $"left out {Excerpt.Quoted(other.Key)}, here and on later lines{advice}", IsEntity: holdsSpans));
        }
    }

    private List<TextEdit> EditsFor(AnnotationChange change, JsonSpanWriter writer)
    {
        var record = RecordOf(change.Passage);
        var edits = new List<TextEdit>();
        foreach (var placed in change.Placed.Where(placed => placed.From is not null))
            edits.AddRange(SpansOf(placed.From!).SelectMany(span => writer.Update(record, span, placed)));

        var key = Style.KeyIn(record);
        var removed = change.Removed.SelectMany(SpansOf).Select(span => span.Item).ToHashSet();
        var added = change.Placed.Where(placed => placed.From is null).InReadingOrder(placed => placed.Span);
        foreach (var list in record.SpanLists)
        {
            var siblings = list.Children.Select(item => record.RangeOf(JsonSpan.Of(item)!)).ToList();
            var fresh = (list.Key == key ? added : []).ToLookup(placed => IndexAmong(siblings, placed.Span), Create);
            edits.AddRange(JsonListEditor.EditsFor(list, removed, fresh, Style.SeparatorIn(list, record)));
        }

        if (added.Count > 0 && record.Root.Property(key)?.IsArray != true) edits.Add(NewList(record, key, added.Select(Create)));
        return edits;

        string Create(Placement placed) => writer.Create(record, placed);
    }

    /// <summary>After the last sibling that comes before it in the text.</summary>
    private static int IndexAmong(List<TextRange> siblings, TextRange span) =>
        siblings.FindLastIndex(other => other.Start < span.Start || (other.Start == span.Start && other.End >= span.End)) + 1;

    private TextEdit NewList(JsonRecord record, string key, IEnumerable<string> spans)
    {
        var list = $"[{string.Join(Style.CommaIn(record), spans)}]";
        if (record.Root.Property(key) is { } unset) return new(unset.Range, list);

        var separator = Style.SeparatorIn(record.Root, record);
        return TextEdit.Insert(record.Root.Children[^1].Range.End, $"{separator}\"{key}\"{Style.ColonIn(record)}{list}");
    }
}
