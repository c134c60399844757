namespace NerLsp.Corpus.Text;

internal static class TokenAlignment
{
    /// <summary>The tokens that a range of characters touches, and whether it covers each of them whole.</summary>
    public static (TokenRange Tokens, bool IsExact) Covering(this IReadOnlyList<TextRange> tokens, TextRange range)
    {
        var first = tokens.FirstAtLeast(range.Start + 1, token => token.End);
        var end = tokens.FirstAtLeast(range.End, token => token.Start);
        return (new(first, end), first < end && tokens[first].Start >= range.Start && tokens[end - 1].End <= range.End);
    }
}
