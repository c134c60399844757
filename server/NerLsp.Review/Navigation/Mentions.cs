using System.Text;
using NerLsp.Corpus.Text;
using NerLsp.Review.Editing;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Review.Navigation;

/// <summary>Finds the places that name the same thing in the same words.</summary>
internal static class Mentions
{
    /// <summary>The words of the innermost entity at a file offset, tagged or only predicted.</summary>
    public static string? WordsAt(DocumentReview review, int offset) =>
        (EntityDescriptions.UntaggedAt(review.Document, review.View, offset)?.Span ?? review.Document.EntityAt(offset)?.Span)
            is { IsEmpty: false } span
            ? span.In(review.Document.Plain.Text).ToString()
            : null;

    /// <summary>The file ranges where some words stand whole.</summary>
    public static IEnumerable<(TextRange Range, bool IsTagged)> In(DocumentReview review, string words)
    {
        var (document, text) = (review.Document, review.Document.Plain.Text);
        for (var at = 0; (at = text.IndexOf(words, at, StringComparison.Ordinal)) >= 0; at += words.Length)
        {
            var span = new TextRange(at, at + words.Length);
            if (Words.Snap(text, span) == span)
                yield return (document.Plain.ToSource(span), document.Overlapping(span).Exists(entity => entity.Span == span));
        }
    }

    /// <summary>Equal for mentions that differ only in their spacing.</summary>
    public static string KeyOf(ReadOnlySpan<char> words)
    {
        var key = new StringBuilder(words.Length);
        foreach (var character in words)
            if (!Tokenizer.IsSpace(character)) key.Append(character);
        return key.ToString();
    }
}
