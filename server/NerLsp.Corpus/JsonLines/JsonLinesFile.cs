using System.Text.Json;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>A JSON corpus of texts with spans as passages, one for each record that is not rejected.</summary>
internal sealed class JsonLinesFile : AnnotatedFile
{
    private readonly List<JsonRecord> _records;
    private readonly List<JsonRecord> _rejected;
    private readonly List<Passage> _passages = [];
    private readonly List<Fault> _faults = [];
    private readonly JsonLeftovers _leftovers = new();
    private readonly CountingChoice _counting;
    private readonly JsonStyle _style;
    private readonly JsonEditor _editor;

    public JsonLinesFile(FileFormat format, FileContent content, TypeNames types, List<WrittenRecord> written)
        : base(format, content, types)
    {
        var all = written.ConvertAll(record => new JsonRecord(record, content.Options));
        _records = all.FindAll(record => record.Rejection is null);
        _rejected = all.FindAll(record => record.Rejection is not null);
        _counting = content.Options.Offsets is { } given ? new(given) : CountingChoice.Of(_records);
        _style = new(Text, [.. _records, .. _rejected]);
        _editor = new(this, _style, _records);
        foreach (var record in all) Add(record);
        _faults.AddRange([.. StandoffFaults.Find(this, _editor), .. EntityFaults.Find(this)]);
    }

    public override IReadOnlyList<Passage> Passages => _passages;

    public override IReadOnlyList<Fault> Faults => _faults;

    public override IEnumerable<Loss> Losses => _leftovers.Losses;

    public override IReadOnlyList<string> Notices => field ??= [.. AllNotices().OfType<string>()];

    /// <summary>Null unless the file seems to have entities, and none of them is read.</summary>
    public InputException? UnreadEntities => _records.Exists(record => record.Spans.Count > 0) ? null : _leftovers.UnreadEntities;

    public override FileRange Locate(Place place) => RecordOf(place.Passage).Words.ToFile(place.Span);

    public override EntityMarkup MarkupOf(Entity entity) =>
        EntityMarkup.WithoutTags([Locate(entity.Place)], [.. SpansOf(entity).Select(span => span.TypeRange)]);

    public override Cursor? CursorAt(int offset)
    {
        if (PassageAt(offset) is not { } passage) return null;
        var cursor = FileRange.At(offset);
        if (RecordOf(passage).Words.Range.Touches(cursor))
            return new(passage, ToText(passage, offset), offset, passage.EntityAt(ToText(passage, offset)));

        var entity = passage.Entities.Concat(passage.Crossing)
            .FirstOrDefault(entity => SpansOf(entity).Exists(span => span.Item.Range.Touches(cursor)));
        return entity is null ? null : new(passage, entity.Span.Start, Locate(entity.Place).Start, entity, IsOnMarkup: true);
    }

    public override string? ObstacleTo(AnnotationChange change)
    {
        if (base.ObstacleTo(change) is { } obstacle) return obstacle;
        var record = RecordOf(change.Passage);
        if (record.Parts.IsTask && (record.Parts.SpanLists.Count == 0 || _style.ExampleFor(record) is null))
            return "A Label Studio task takes a span only if it has an annotation, and the file has a span to follow.";
        if (!_style.CountsBySpaces(record)) return null;

        return change.Placed.Any(
            placed => !placed.StaysInPlace && JsonTokenCounting.Covered(record.TokensOrWords, placed.Span) is null)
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

    public override string Escape(string type) => _style.Escape(type);

    /// <summary>Read alone, a record could fit another counting, so it gets the file's own.</summary>
    public override FilePart? PartAround(FileRange edited, AnnotationChange? change)
    {
        if (PassageAt(edited.Start) is not { } passage || !ExtentOf(passage).Contains(edited)) return null;
        var options = Content.Options with { Offsets = _counting.Counting };
        return new(
            ExtentOf(passage),
            TextOffset: 0,
            text => new JsonLinesFile(Format, new(Name, text) { Options = options }, Types, JsonRecords.One(Name, text)));
    }

    public override AnnotatedText DocumentOf(Passage passage)
    {
        var document = base.DocumentOf(passage);
        if (!_counting.MayBeInclusive) return document;
        var widened = document.Entities.Select(
            entity => entity with { Range = entity.Range with { End = entity.Range.End + 1 } });
        return document with { Entities = [.. widened] };
    }

    public override FileRange ExtentOf(Passage passage) => RecordOf(passage).Root.Range;

    public override int ToText(Passage passage, int offset) => RecordOf(passage).Words.ToText(offset);

    protected override EditPlan Write(IReadOnlyList<AnnotationChange> changes) => _editor.Plan(changes);

    private static List<JsonSpan> SpansOf(Entity entity) => ((JsonEntity)entity).Spans;

    private JsonRecord RecordOf(Passage passage) => _records[passage.Number];

    private IEnumerable<string?> AllNotices()
    {
        yield return _counting.Notice;
        if (Content.Options.Column is null && _records.Exists(record => record.Parts.Layers > 1))
            yield return $"the first annotation of each task is read, and not the others; {Remedies.Column}";
        var spans = _records.SelectMany(record => record.Spans);
        if (Content.Options.Labels is null && spans.Any(span => span.Label?.Kind == JsonTokenType.Number))
            yield return "its labels are numbers; give their names as \"labels\" in nerlsp.json, such as {\"2\": \"PER\"}";
    }

    private void Add(JsonRecord record)
    {
        record.CountBy(_counting.Counting);
        if (record.Rejection is { } answer)
        {
            _leftovers.Losses.Add(new(record.Where, $"left out a record whose answer is \"{answer}\"", IsEntity: true));
            return;
        }

        var empty = new List<JsonSpan>();
        var entities = record.ReadEntities(empty);
        var countsTokens = entities.Count == 0 || entities[0].Spans[0].TokenStart is not null;
        var passage = new Passage(_passages.Count, record.Words.Text, entities)
        {
            Tokens = countsTokens ? record.Tokens() : null,
        };
        _passages.Add(passage);
        foreach (var span in empty) AddEmpty(passage, record, span);
        foreach (var span in record.Spans.Where(span => span.Holder.Property("labels")?.Children.Count > 1))
            _leftovers.Losses.Add(
                new(record.Where, $"left out all labels but the first of {Excerpt.Of(span.Holder.Written)}", IsEntity: true));
        if (!record.Parts.IsTask)
            _leftovers.Note(record.Where, record.Parts.Body, [record.Parts.Text, .. record.Parts.SpanLists]);
    }

    private void AddEmpty(Passage passage, JsonRecord record, JsonSpan span)
    {
        _leftovers.Losses.Add(
            new(record.Where, $"left out {Excerpt.Of(span.Item.Written)}: it is empty", IsEntity: true) { IsFault = true });
        var isSure = !JsonRelations.RefersTo(record, span);
        _faults.Add(new PlainFault(
            "empty-entity",
            span.Item.Range,
            $"This {Excerpt.Of(span.Type)} span holds no text",
            () => [new("Remove the empty span", () => _editor.Removing(passage, [span]), isSure)]));
    }
}
