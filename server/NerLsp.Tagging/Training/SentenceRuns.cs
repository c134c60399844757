namespace NerLsp.Tagging.Training;

internal static class SentenceRuns
{
    /// <summary>
    /// Runs of sentences at even distances, with at most about so many tokens. A run keeps the names that recur.
    /// </summary>
    public static List<T> Sample<T>(IReadOnlyList<T> sentences, Func<T, int> lengthOf, int tokens, int sentencesInARun)
    {
        var step = 1 + sentences.Sum(lengthOf) / tokens;
        return [.. sentences.Where((_, index) => index / sentencesInARun % step == 0)];
    }
}
