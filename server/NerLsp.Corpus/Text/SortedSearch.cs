namespace NerLsp.Corpus.Text;

internal static class SortedSearch
{
    /// <summary>The index of the first item whose key is at least <paramref name="value"/>, or the count.</summary>
    public static int FirstAtLeast<T>(this IReadOnlyList<T> sorted, int value, Func<T, int> key)
    {
        var low = 0;
        var high = sorted.Count;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            if (key(sorted[middle]) < value) low = middle + 1;
            else high = middle;
        }

        return low;
    }
}
