namespace NerLsp.Corpus.Text;

/// <summary>Where each of some items starts, if they stand one after another. A last entry has the end of all.</summary>
internal static class RunningSums
{
    public static int[] Of<T>(IReadOnlyList<T> items, Func<T, int> lengthOf)
    {
        var starts = new int[items.Count + 1];
        for (var index = 0; index < items.Count; index++) starts[index + 1] = starts[index] + lengthOf(items[index]);
        return starts;
    }

    /// <summary>The item that a place is in. A place before all is in the first, and one after all in the last.</summary>
    /// <param name="starts">Of items that are not empty, except perhaps the last.</param>
    public static int ItemAt(int[] starts, int place)
    {
        var found = Array.BinarySearch(starts, 0, starts.Length - 1, place);
        return found >= 0 ? found : Math.Max(0, ~found - 1);
    }
}
