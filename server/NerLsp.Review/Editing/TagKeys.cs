using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Editing;

internal enum TagOperation
{
    /// <summary>Wraps the words, or retypes the tag that they have.</summary>
    SetType,
    Unwrap,
    GrowStart,
    ShrinkStart,
    GrowEnd,
    ShrinkEnd,
}

/// <summary>What one key means at one cursor or selection.</summary>
internal sealed class TagKeys(EnamexDocument document, ModelView? view)
{
    private string Text => document.Plain.Text;

    /// <returns>Null where the key has nothing to act on, or would make tags cross.</returns>
    public TagChange? ChangeAt(TextRange selection, TagOperation operation, string type)
    {
        var words = Words.Snap(Text, new(document.Plain.ToPlain(selection.Start), document.Plain.ToPlain(selection.End)));
        var isCursor = words.IsEmpty || document.Plain.ToPlain(selection.Start) == document.Plain.ToPlain(selection.End);
        var exact = isCursor ? null : document.Overlapping(words).FindLast(other => other.Span == words);
        if (operation == TagOperation.SetType && !isCursor)
            return exact is null ? Wrap(words, type) : TagChange.Retype(exact, type);
        if (operation == TagOperation.SetType) return SetTypeAt(selection.Start, type);

        var entity = isCursor
            ? document.EntityAt(selection.Start)
            : document.Overlapping(words).FindLast(other => other.Span.Contains(words));
        return entity is null ? null : operation == TagOperation.Unwrap ? TagChange.Unwrap(entity) : MoveEdge(entity, operation);
    }

    private TagChange? SetTypeAt(int offset, string type)
    {
        var entity = document.EntityAt(offset);
        if (EntityDescriptions.UntaggedAt(document, view, offset) is { } guess && Wrap(guess.Span, type) is { } wrapped)
        {
            // The type that was pressed tells whether the tag or the name inside it is meant.
            var meansTag = entity is not null && !document.Types.AreSame(entity.Type, type)
                && ChanceOf(entity.Span, type) > ChanceOf(guess.Span, type);
            if (!meansTag) return wrapped;
        }

        if (entity is not null) return TagChange.Retype(entity, type);
        return Words.At(Text, document.Plain.ToPlain(offset)) is { IsEmpty: false } word ? Wrap(word, type) : null;
    }

    private double ChanceOf(TextRange span, string type) => view!.CandidatesNear(span.Start)
        .FirstOrDefault(guess => guess.Span == span && document.Types.AreSame(guess.Type, type)).Probability;

    private TagChange? Wrap(TextRange span, string type) =>
        TagChange.Wrap(span, type) is var change && TagEditor.CanApply(document, change) ? change : null;

    /// <summary>An edge that would stop inside another entity passes over the whole of it.</summary>
    private TagChange? MoveEdge(Entity entity, TagOperation operation)
    {
        var (span, words) = (entity.Span, Words.PartsAround(Text, entity.Span));
        var spans = operation switch
        {
            TagOperation.GrowStart => words.Where(word => word.Start < span.Start)
                .Reverse()
                .Select(word => span with { Start = word.Start }),
            TagOperation.ShrinkStart => words.Where(word => word.Start > span.Start && word.Start < span.End)
                .Select(word => span with { Start = word.Start }),
            TagOperation.GrowEnd => words.Where(word => word.End > span.End).Select(word => span with { End = word.End }),
            _ => words.Where(word => word.End < span.End && word.End > span.Start)
                .Reverse()
                .Select(word => span with { End = word.End }),
        };
        return spans.TakeWhile(moved => KeepsItsPlaceInTheTree(entity, moved))
            .Select(moved => new TagChange([], [new(moved, Type: null, entity)]))
            .FirstOrDefault(change => TagEditor.CanApply(document, change));
    }

    private bool KeepsItsPlaceInTheTree(Entity entity, TextRange moved) =>
        (entity.Parent is not { } parent || (parent.Span.Contains(moved) && parent.Span != moved))
        && !document.Overlapping(moved).Exists(other => other.Parent == entity && other.Span.Contains(moved));
}
