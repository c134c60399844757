using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Review.Decisions;

/// <summary>
/// A person's word that some annotation is right. It is keyed by the words and their neighbours in the sentence,
/// so it outlasts edits elsewhere, a move to another file and a new model.
/// </summary>
/// <param name="Tagged">The key of the type that the words have, or null if they rightly have none.</param>
internal sealed record Dismissal(string Text, string? Tagged, string Before, string After)
{
    private const int ContextTokens = 3;

    public static Dismissal Of(string sentence, TextRange[] tokens, TokenRange words, string? tagged)
    {
        var before = Math.Max(0, words.Start - ContextTokens);
        var after = Math.Min(tokens.Length, words.End + ContextTokens);
        return new(Join(words.Start, words.End), tagged, Join(before, words.Start), Join(words.End, after));

        string Join(int start, int end) =>
            Accents.Compose(string.Join(' ', tokens[start..end].Select(token => WordForm.Of(token.In(sentence)))));
    }
}
