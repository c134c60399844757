using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>Turns changes into edits of the records' lists of spans.</summary>
/// <param name="records">One for each passage.</param>
internal sealed class JsonEditor(AnnotatedFile file, JsonStyle style, IReadOnlyList<JsonRecord> records) : ISpanList<JsonSpan>
{
    private static readonly ILookup<int, string> NothingAdded = Array.Empty<string>().ToLookup(_ => 0);

    public EditPlan Plan(IReadOnlyList<AnnotationChange> changes)
    {
        var writer = new JsonSpanWriter(file, style);
        var edits = changes.GroupBy(change => change.Passage)
            .SelectMany(inRecord => EditsFor(AnnotationChange.Combine([.. inRecord]), writer))
            .ToList();
        return writer.Refusal is { } refusal ? EditPlan.Refuse(refusal) : EditPlan.Of(edits);
    }

    public TextRange WrittenRangeOf(Passage passage, JsonSpan span) => records[passage.Number].RangeOf(span);

    public bool IsNeedless(Passage passage, JsonSpan copy, JsonSpan staying) =>
        !JsonRelations.IdsIn(records[passage.Number]).Any(id => copy.Id is { } own && id.Written.SequenceEqual(own.Written))
        && copy.Item.Children.All(member => member.Key is null or "id" || member == copy.Holder || member == copy.Start
            || member == copy.End || member == copy.Quote
            || (staying.Item.Property(member.Key) is { } same && same.Written.SequenceEqual(member.Written)));

    public IEnumerable<TextEdit> Moving(Passage passage, JsonSpan span, TextRange words)
    {
        var writer = new JsonSpanWriter(file, style);
        var record = records[passage.Number];
        var edits = writer.Update(record, span, new(words, NewType: null)).ToList();
        return writer.Refusal is null && !JsonRelations.CopiesIn(record).Any() ? edits : [];
    }

    public IEnumerable<TextEdit> Removing(Passage passage, IReadOnlyList<JsonSpan> spans)
    {
        var items = spans.Select(span => span.Item).ToList();
        return records[passage.Number].Parts.SpanLists.SelectMany(list => JsonListEditor.Removing(list, items));
    }

    private static List<JsonSpan> SpansOf(Entity entity) => ((JsonEntity)entity).Spans;

    /// <summary>Gives a new span the index after the last sibling that comes before it in the text.</summary>
    private static Func<Placement, int> IndexAmong(LocatedJson list, JsonRecord record)
    {
        var rangeOf = record.Spans.ToDictionary(span => span.Item, record.RangeOf);

        // The earliest of the siblings from each index on. Unlike the siblings themselves, these are always in order.
        var earliest = new long[list.Children.Count];
        var least = long.MaxValue;
        for (var index = earliest.Length - 1; index >= 0; index--)
        {
            if (rangeOf.TryGetValue(list.Children[index], out var range)) least = Math.Min(least, OrderOf(range));
            earliest[index] = least;
        }

        return placed => earliest.FirstAtLeast(1, order => order.CompareTo(OrderOf(placed.Span)));

        static long OrderOf(TextRange range) => ((long)range.Start << 32) - range.End;
    }

    private List<TextEdit> EditsFor(AnnotationChange change, JsonSpanWriter writer)
    {
        var record = records[change.Passage.Number];
        var edits = new List<TextEdit>();
        foreach (var placed in change.Placed.Where(placed => placed.From is not null))
            edits.AddRange(SpansOf(placed.From!).SelectMany(span => writer.Update(record, span, placed)));

        var key = style.KeyIn(record);
        var removed = change.Removed.SelectMany(SpansOf).Select(span => span.Item).ToHashSet();
        var added = change.Placed.Where(placed => placed.From is null).InReadingOrder(placed => placed.Span);
        foreach (var list in record.Parts.SpanLists)
        {
            var fresh = list.Key == key && added.Count > 0 ? added.ToLookup(IndexAmong(list, record), Create) : NothingAdded;
            edits.AddRange(JsonListEditor.EditsFor(list, removed, fresh, style.SeparatorIn(list, record)));
        }

        if (added.Count > 0 && !record.Parts.SpanLists.Exists(list => list.Key == key))
            edits.Add(NewList(record, key!, added.Select(Create)));
        return edits;

        string Create(Placement placed) => writer.Create(record, placed);
    }

    private TextEdit NewList(JsonRecord record, string key, IEnumerable<string> spans)
    {
        var body = record.Parts.Body;
        var list = $"[{string.Join(style.CommaIn(record), spans)}]";
        if (body.Property(key) is { IsVacant: true } unset) return new(unset.Range, list);

        var member = $"\"{style.Escape(key)}\"{style.ColonIn(record)}{list}";
        return body.Children is [.., var last]
            ? TextEdit.Insert(last.Range.End, style.SeparatorIn(body, record) + member)
            : TextEdit.Insert(body.Range.Start + 1, member);
    }
}
