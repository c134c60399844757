using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Review.Editing;

/// <summary>Finds word edges in a plain text. It needs no model, and reads only the surroundings.</summary>
internal static class Words
{
    private const int Reach = 400;

    /// <summary>The words of a span and those near it on its lines.</summary>
    public static List<TextRange> Around(string text, TextRange span)
    {
        var (start, end) = span;
        while (start > Math.Max(0, span.Start - Reach) && text[start - 1] is not ('\r' or '\n')) start--;
        while (end < Math.Min(text.Length, span.End + Reach) && text[end] is not ('\r' or '\n')) end++;
        var words = new List<TextRange>();
        Tokenizer.Split(text.AsSpan(start, end - start), words);
        return words.ConvertAll(word => word.Shift(start));
    }

    /// <summary>The whole words that a span touches. It is empty if there are none.</summary>
    public static TextRange Snap(string text, TextRange span) =>
        Around(text, span).FindAll(span.Overlaps) is [var first, ..] touched ? first.Union(touched[^1]) : default;

    /// <summary>Between a word and a punctuation mark, the word.</summary>
    public static TextRange At(string text, int offset) => Around(text, TextRange.At(offset))
        .FindLast(word => word.Touches(TextRange.At(offset)) && !char.IsPunctuation(text[word.Start]));
}
