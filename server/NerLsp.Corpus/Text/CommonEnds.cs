namespace NerLsp.Corpus.Text;

internal static class CommonEnds
{
    /// <summary>How many items at the start of two lists are alike, and how many of the rest at the end.</summary>
    public static (int Head, int Tail) Of<TLeft, TRight>(
        IReadOnlyList<TLeft> left, IReadOnlyList<TRight> right, Func<TLeft, TRight, bool> areAlike)
    {
        var shorter = Math.Min(left.Count, right.Count);
        var head = 0;
        while (head < shorter && areAlike(left[head], right[head])) head++;
        var tail = 0;
        while (head + tail < shorter && areAlike(left[^(tail + 1)], right[^(tail + 1)])) tail++;
        return (head, tail);
    }
}
