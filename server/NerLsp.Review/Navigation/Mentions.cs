using System.Text;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Descriptions;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Navigation;

/// <summary>Finds the places that name the same thing in the same words.</summary>
internal static class Mentions
{
    /// <summary>The words of the innermost entity at a file offset, tagged or only predicted.</summary>
    public static string? WordsAt(FileReview review, int offset) =>
        review.File.CursorAt(offset) is { } cursor && (review.UntaggedAt(cursor)?.Place ?? cursor.Entity?.Place) is { } place
            ? place.Words.ToString()
            : null;

    /// <summary>The ranges of a file where some words stand whole.</summary>
    public static IEnumerable<(FileRange Range, bool IsTagged)> In(AnnotatedFile file, string words)
    {
        foreach (var passage in file.Passages)
        {
            for (var at = 0; (at = passage.Text.IndexOf(words, at, StringComparison.Ordinal)) >= 0; at += words.Length)
            {
                var place = new Place(passage, new(at, at + words.Length));
                if (Words.Snap(place) == place) yield return (file.Locate(place), passage.EntityOn(place.Span) is not null);
            }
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
