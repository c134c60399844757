using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Descriptions;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Fixes;

/// <summary>
/// The changes that a person can ask for anywhere: wrap a selection as a type, retype a tag, unwrap a tag.
/// <code>ở $0Huế$1  →  ở &lt;ENAMEX TYPE="LOCATION"&gt;Huế&lt;/ENAMEX&gt;</code>
/// </summary>
internal static class Refactorings
{
    public static List<Fix> RefactoringsAt(this FileReview review, FileRange selection) =>
        [.. Proposals(review, selection).OfType<Fix>()];

    private static IEnumerable<Fix?> Proposals(FileReview review, FileRange selection)
    {
        var file = review.File;
        var place = Selected(review, selection);
        var entity = place?.Passage.EntityOn(place.Value.Span);
        if (place is { } words && entity is null)
        {
            foreach (var type in file.Types.Offered)
                yield return Fix.For(file, AnnotationChange.Add(words, type), $"Wrap as {file.SpellingOf(type)}");
        }

        entity ??= EntityAround(file, selection);
        if (entity is null) yield break;

        foreach (var type in file.Types.Offered.Where(type => !file.Types.AreSame(type, entity.Type)))
            yield return Fix.For(file, AnnotationChange.Retype(entity, type));
        yield return Fix.For(file, AnnotationChange.Remove(entity));
    }

    private static Entity? EntityAround(AnnotatedFile file, FileRange selection)
    {
        if (file.CursorAt(selection.Start)?.Entity is not { } entity) return null;
        return selection.IsEmpty
            || file.CursorAt(selection.End)?.Entity == entity
            || selection.End <= file.MarkupOf(entity).Whole.End
            ? entity
            : null;
    }

    /// <summary>The text that is selected, or for a bare cursor the untagged entity that the model sees there.</summary>
    private static Place? Selected(FileReview review, FileRange selection)
    {
        if (selection.IsEmpty)
            return review.File.CursorAt(selection.Start) is { } cursor ? review.UntaggedAt(cursor)?.Place : null;

        var places = review.File.PlacesIn(selection).Where(place => !place.Words.IsWhiteSpace()).Take(2).ToList();
        if (places is not [var (passage, span)]) return null;
        if (passage.Tokens is not null) return Words.Snap(places[0]) is { Span.IsEmpty: false } tokens ? tokens : null;

        var text = passage.Text;
        var (start, end) = span.TrimmedIn(text);
        while (start > 0 && SplitsCharacter(text, start)) start--;
        while (end < text.Length && SplitsCharacter(text, end)) end++;

        // An accent with no letter before it would draw a space into the tag.
        return new(passage, new TextRange(start, end).TrimmedIn(text));
    }

    private static bool SplitsCharacter(string text, int offset) =>
        char.IsLowSurrogate(text[offset]) || Tokenizer.IsAttached(text[offset]);
}
