using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Wording;

namespace NerLsp.Review.Editing;

/// <summary>One key at all cursors, as one edit.</summary>
/// <param name="Result">The file after the edit.</param>
/// <param name="Cursors">In that, one for each selection, where the next key acts on the same entity.</param>
/// <param name="Refusals">For each selection at which the key could do nothing, the reason.</param>
internal sealed record KeyEdit(
    IReadOnlyList<TextEdit> Edits, AnnotatedFile Result, IReadOnlyList<int> Cursors, IReadOnlyList<string> Refusals)
{
    /// <summary>Of two changes that clash, the earlier cursor's stands.</summary>
    public static KeyEdit Of(FileReview review, IReadOnlyList<FileRange> selections, TagOperation operation, string type)
    {
        var file = review.File;
        var keys = new TagKeys(review);
        var changes = new List<AnnotationChange?>();
        var taken = new List<AnnotationChange>();
        var refusals = new List<string>();
        foreach (var selection in selections)
        {
            var change = keys.ChangeAt(selection, operation, type);
            var isRepeat = change is not null && taken.Exists(other => IsSame(other, change));
            var refusal = change is null ? NothingHere(operation) : isRepeat ? null : RefusalOf(file, change, taken);
            if (refusal is not null) refusals.Add(refusal);
            else if (!isRepeat) taken.Add(change!);
            changes.Add(refusal is null ? change : null);
        }

        var plan = file.Plan(taken);
        if (plan.Refusal is { } reason) return new([], file, [], [.. selections.Select(_ => reason)]);

        var after = plan.Edits.Count == 0 ? file : file.After(plan.Edits);
        var cursors = selections.Zip(
            changes, (selection, change) => CursorOn(file, after, change) ?? CursorAfter(file, after, selection.End));
        return new(plan.Edits, after, [.. cursors], refusals);
    }

    private static string NothingHere(TagOperation operation) => operation switch
    {
        TagOperation.SetType => "There are no words here.",
        TagOperation.Unwrap => "There is no tag to remove here.",
        _ => "There is no tag here whose edge can move that way.",
    };

    private static string? RefusalOf(AnnotatedFile file, AnnotationChange change, List<AnnotationChange> taken)
    {
        if (taken.Exists(other => Clash(other, change))) return "The tag would cross another.";

        // A key gives no chance to read the warning first.
        return file.WarningFor(change) is null ? file.ObstacleTo(change) : file.WhyNot(change);
    }

    private static bool IsSame(AnnotationChange left, AnnotationChange right) =>
        left.Passage == right.Passage && left.Removed.SequenceEqual(right.Removed) && left.Placed.SequenceEqual(right.Placed);

    private static bool Clash(AnnotationChange left, AnnotationChange right) =>
        left.Passage == right.Passage
        && left.Placed is [var one]
        && right.Placed is [var other]
        && (one.Span.Crosses(other.Span) || one.Span == other.Span);

    /// <summary>At the end of the entity's words, unless another entity has the better claim to that place.</summary>
    private static int? CursorOn(AnnotatedFile before, AnnotatedFile after, AnnotationChange? change)
    {
        if (change?.Placed is not [var placed]
            || after.Passages[before.NumberOf(change.Passage)].EntityOn(placed.Span) is not { } entity)
            return null;

        var markup = after.MarkupOf(entity);
        var inWords = markup.Words.Reverse().SelectMany(word => Enumerable.Range(word.Start, word.Length + 1).Reverse());
        var offsets = inWords.Concat(markup.Types.Select(type => type.End));
        return offsets.FirstOrDefault(offset => after.CursorAt(offset)?.Entity == entity, markup.Close.Start);
    }

    /// <summary>Before the character that the cursor stood before.</summary>
    private static int CursorAfter(AnnotatedFile before, AnnotatedFile after, int offset)
    {
        if (before.Content.Pieces.Equals(after.Content.Pieces)) return offset;
        if (before.CursorAt(offset) is not { } cursor) return Math.Min(offset, after.Length);
        var passage = after.Passages[before.NumberOf(cursor.Passage)];
        return cursor.Offset < passage.Text.Length
            ? after.Locate(new(passage, new(cursor.Offset, cursor.Offset + 1))).Start
            : after.Locate(new(passage, new(cursor.Offset - 1, cursor.Offset))).End;
    }
}
