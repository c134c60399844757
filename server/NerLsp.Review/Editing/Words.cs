using System.Globalization;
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

    /// <summary>
    /// The same, cut wherever a name may end inside one: at a hyphen, and where a script has no spaces between words.
    /// </summary>
    public static List<TextRange> PartsAround(string text, TextRange span) =>
        [.. Around(text, span).Where(word => word.In(text) is not "-").SelectMany(word => PartsOf(text, word))];

    /// <summary>The whole parts that a span touches. It is empty if there are none.</summary>
    public static TextRange Snap(string text, TextRange span) =>
        PartsAround(text, span).FindAll(span.Overlaps) is [var first, ..] touched ? first.Union(touched[^1]) : default;

    /// <summary>Between a word and a punctuation mark, the word.</summary>
    public static TextRange At(string text, int offset) => Around(text, TextRange.At(offset))
        .FindLast(word => word.Touches(TextRange.At(offset)) && !char.IsPunctuation(text[word.Start]));

    private static IEnumerable<TextRange> PartsOf(string text, TextRange word)
    {
        var start = word.Start;
        for (var at = start; at < word.End; at += StringInfo.GetNextTextElementLength(text, at))
        {
            var isHyphen = text[at] == '-';
            if (at == start || Tokenizer.IsAttached(text[at]) || !(isHyphen || StartsUnspacedLetter(text[at]))) continue;
            yield return new(start, at);
            start = isHyphen ? at + 1 : at;
        }

        if (start < word.End) yield return new(start, word.End);
    }

    // Thai, Lao, Myanmar and Khmer, and Korean, which joins its particles to names.
    private static bool StartsUnspacedLetter(char character) =>
        character
            is (>= '\u0E00' and <= '\u0EFF')
                or (>= '\u1000' and <= '\u109F')
                or (>= '\u1780' and <= '\u17FF')
                or (>= '\uAC00' and <= '\uD7A3');
}
