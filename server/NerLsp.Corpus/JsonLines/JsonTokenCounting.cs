using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>How some spans' token indices differ from a half-open range. Prodigy's last one is inclusive.</summary>
internal sealed record JsonTokenCounting(int EndShift)
{
    /// <returns>Null unless every span of the records with token indices fits one counting.</returns>
    public static JsonTokenCounting? Of(IEnumerable<JsonRecord> records)
    {
        var countings = records.SelectMany(CountingsIn).Distinct().Take(2).ToList();
        return countings is [var only] ? only : null;
    }

    /// <returns>Null unless the words start and end with a token.</returns>
    public static TokenRange? Covered(List<TextRange> tokens, TextRange words) =>
        tokens.Covering(words) is ({ IsEmpty: false } covered, _) && tokens[covered.Start].Union(tokens[covered.End - 1]) == words
            ? covered
            : null;

    private static IEnumerable<JsonTokenCounting?> CountingsIn(JsonRecord record)
    {
        foreach (var span in record.Spans)
        {
            if (span is not { TokenStart.Count: { } first, TokenEnd.Count: { } last }) continue;
            var covered = Covered(record.TokensOrWords, record.RangeOf(span));

            // A span that cuts a listed token says nothing, but one that cuts a guessed token disproves the guess.
            if (covered is null && record.Root.Property("tokens") is not null) continue;
            yield return covered is var (start, end) && start == first && last - end is -1 or 0 ? new(last - end) : null;
        }
    }
}
