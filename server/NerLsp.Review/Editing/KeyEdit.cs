using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Editing;

/// <summary>One key at all cursors, as one edit.</summary>
/// <param name="Cursors">In the edited file, one for each selection, where the next key acts on the same entity.</param>
/// <param name="Refused">The number of selections at which the key could do nothing.</param>
internal sealed record KeyEdit(IReadOnlyList<TextEdit> Edits, string Result, IReadOnlyList<int> Cursors, int Refused)
{
    /// <summary>Of two changes that clash, the earlier cursor's stands.</summary>
    public static KeyEdit Of(DocumentReview review, IReadOnlyList<TextRange> selections, TagOperation operation, string type)
    {
        var (document, keys) = (review.Document, new TagKeys(review.Document, review.View));
        var changes = new List<TagChange?>();
        var taken = new List<TagChange>();
        foreach (var selection in selections)
        {
            var change = keys.ChangeAt(selection, operation, type);
            if (change is not null && !taken.Exists(other => IsSame(other, change)))
            {
                if (taken.Exists(other => Clash(other, change))) change = null;
                else taken.Add(change);
            }

            changes.Add(change);
        }

        var edits = TagEditor.EditsFor(document, TagChange.Combine(taken));
        var after = EnamexDocument.Parse(TextEdit.Apply(document.Source, edits ?? []), document.Types);
        if (edits is null || !EditGuard.IsSafe(document, after)) return new([], document.Source, [], selections.Count);
        return new(edits, after.Source, [.. selections.Zip(changes, CursorAfter)], changes.Count(change => change is null));

        int CursorAfter(TextRange selection, TagChange? change)
        {
            if (change?.Placed is [var placed]
                && after.Overlapping(placed.Span).FindLast(entity => entity.Span == placed.Span) is { } tagged)
                return tagged.Close.Start;
            var plain = document.Plain.ToPlain(selection.End);
            return plain < after.Plain.Text.Length ? after.Plain.ToSource(new(plain, plain + 1)).Start : after.Source.Length;
        }
    }

    private static bool IsSame(TagChange left, TagChange right) =>
        left.Unwrapped.SequenceEqual(right.Unwrapped) && left.Placed.SequenceEqual(right.Placed);

    private static bool Clash(TagChange left, TagChange right) =>
        left.Placed is [var one] && right.Placed is [var other] && (one.Span.Crosses(other.Span) || one.Span == other.Span);
}
