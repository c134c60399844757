using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Turns a change of entities into edits that touch markup only.</summary>
internal static class TagEditor
{
    /// <summary>False where a new tag would cross another tag or the document's structure.</summary>
    public static bool CanApply(EnamexDocument document, TagChange change)
    {
        var touched = change.Touched();
        return change.Placed.All(placement => StaysInPlace(placement) || Locate(document, placement.Span, touched) is not null);
    }

    /// <returns>Null if the change cannot be applied.</returns>
    public static List<TextEdit>? EditsFor(EnamexDocument document, TagChange change)
    {
        var touched = change.Touched();
        var placements = change.Placed.InReadingOrder(placement => placement.Span);
        if (Nesting.SplitCrossing(placements, placement => placement.Span).Crossing.Count > 0) return null;

        // A retyped entity keeps its tags where they are, so others are placed around it as if it were untouched.
        touched.ExceptWith(placements.Where(StaysInPlace).Select(placement => placement.From!));
        var edits = new List<TextEdit>();
        var opens = new List<TextEdit>();
        var closes = new List<TextEdit>();
        foreach (var placement in placements)
        {
            var (open, close) = TagsFor(document, placement);
            if (placement.From is { } entity && StaysInPlace(placement))
            {
                edits.Add(new(entity.Open.Range, open));
                if (close != entity.Close.Tag.Text) edits.Add(new(entity.Close.Range, close));
                continue;
            }

            if (Locate(document, placement.Span, touched) is not { } place) return null;
            if (placements.Count == 1 && placement.From is { } moved) place = KeepPadding(document.Source, moved, place);
            opens.Add(TextEdit.Insert(place.Start, open));
            closes.Add(TextEdit.Insert(place.End, close));
        }

        // At one offset, closing tags come first, the inner before the outer.
        closes.Reverse();
        var removals = touched.SelectMany(entity =>
            new[] { TextEdit.Delete(entity.Open.Range), TextEdit.Delete(entity.Close.Range) });
        var joined = TextEdit.Normalize([.. closes, .. opens, .. edits, .. removals]);
        joined.RemoveAll(edit => edit.Range.In(document.Source).SequenceEqual(edit.NewText));
        return joined;
    }

    /// <summary>The file range that tags around a plain span would enclose, or null if they cannot stand there.</summary>
    private static FileRange? Locate(EnamexDocument document, TextRange span, HashSet<TagPair> leaving)
    {
        var place = document.Plain.ToSource(span);
        var paired = new HashSet<int>();
        foreach (var entity in document.Overlapping(span))
        {
            paired.Add(entity.Open.Start);
            paired.Add(entity.Close.Start);
            if (leaving.Contains(entity)) continue;
            if (entity.Span.Crosses(span)) return null;
            if (span.Contains(entity.Span)) place = place.Union(entity.Source);
        }

        var markup = document.Markup;
        for (
            var index = markup.FirstAtLeast(place.Start, tag => tag.Start);
            index < markup.Count && markup[index].Start < place.End;
            index++)
            if (!paired.Contains(markup[index].Start))
                return null;
        return place;
    }

    private static bool StaysInPlace(TagPlacement placement) => placement.From?.Span == placement.Span;

    // Where a file pads its tags, the edge that does not move keeps its padding.
    private static FileRange KeepPadding(string source, TagPair moved, FileRange place)
    {
        var keepsStart = moved.Open.End <= place.Start && new FileRange(moved.Open.End, place.Start).In(source).IsWhiteSpace();
        var keepsEnd = place.End <= moved.Close.Start && new FileRange(place.End, moved.Close.Start).In(source).IsWhiteSpace();
        return new(keepsStart ? moved.Open.Start : place.Start, keepsEnd ? moved.Close.Start : place.End);
    }

    private static (string Open, string Close) TagsFor(EnamexDocument document, TagPlacement placement)
    {
        if (placement.From is not { } entity) return document.Style.TagsFor(placement.Type!);
        var open = entity.Open.Tag;
        var close = entity.Close.Tag;
        if (placement.Type is null) return (open.RepairedText, close.RepairedText);

        var type = document.Style.Spellings.Of(placement.Type);
        if (open.Defect is { } defect) open = TagReader.Read(defect.Repaired, document.Types) ?? open;
        return (open.WithType(type), open.IsNamedByType ? open.CloserWithType(type) : close.RepairedText);
    }
}
