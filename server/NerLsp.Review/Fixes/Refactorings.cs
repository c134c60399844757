using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Review.Fixes;

/// <summary>
/// The changes that a person can ask for anywhere: wrap a selection as a type, retype a tag, unwrap a tag.
/// <code>ở $0Huế$1  →  ở &lt;ENAMEX TYPE="LOCATION"&gt;Huế&lt;/ENAMEX&gt;</code>
/// </summary>
internal static class Refactorings
{
    public static IEnumerable<Fix?> At(EnamexDocument document, ModelView? view, TextRange selection)
    {
        var span = SelectedText(document, view, selection);
        var entity = document.Overlapping(span).FindLast(other => other.Span == span);
        if (!span.IsEmpty && entity is null)
        {
            foreach (var type in document.Types.Offered)
                yield return Fix.Of($"Wrap as {document.Style.SpellingOf(type)}", document, TagChange.Wrap(span, type));
        }

        entity ??= document.EntityAt(selection.Start);
        if (entity is null || (entity.Span != span && selection.End > entity.Close.End)) yield break;
        var others = document.Types.Offered.Where(type => !document.Types.AreSame(type, entity.Type));
        foreach (var change in others.Select(type => TagChange.Retype(entity, type)).Append(TagChange.Unwrap(entity)))
            yield return Fix.Of(ChangeWording.Title(document, change), document, change);
    }

    /// <summary>The plain text that is selected, or for a bare cursor the untagged entity that the model sees there.</summary>
    private static TextRange SelectedText(EnamexDocument document, ModelView? view, TextRange selection)
    {
        if (selection.IsEmpty) return EntityDescriptions.UntaggedAt(document, view, selection.Start)?.Span ?? default;
        var text = document.Plain.Text;
        var (start, end) = new TextRange(
            document.Plain.ToPlain(selection.Start), document.Plain.ToPlain(selection.End)).TrimmedIn(text);
        if (start >= end) return default;
        while (start > 0 && SplitsCharacter(text, start)) start--;
        while (end < text.Length && SplitsCharacter(text, end)) end++;

        // An accent with no letter before it would draw a space into the tag.
        return new TextRange(start, end).TrimmedIn(text);
    }

    private static bool SplitsCharacter(string text, int offset) =>
        char.IsLowSurrogate(text[offset]) || Tokenizer.IsAttached(text[offset]);
}
