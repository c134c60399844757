using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>Takes items out of a JSON array and puts others in. The items that stay keep every character.</summary>
internal static class JsonListEditor
{
    /// <param name="added">The new items, by the index of the item that they are to stand before.</param>
    public static IEnumerable<TextEdit> EditsFor(
        LocatedJson list, IReadOnlySet<LocatedJson> removed, ILookup<int, string> added, string separator)
    {
        var items = list.Children;

        // Each gap runs up to the next item that stays, or to the end of the list.
        for (int first = 0, next; first <= items.Count; first = next + 1)
        {
            next = first;
            while (next < items.Count && removed.Contains(items[next])) next++;

            var fresh = string.Join(separator, Enumerable.Range(first, next - first + 1).SelectMany(index => added[index]));
            if (next > first)
                yield return fresh.Length > 0
                    ? new(items[first].Range.Union(items[next - 1].Range), fresh)
                    : Removal(list, first, next);
            else if (fresh.Length > 0) yield return Insertion(list, next, fresh, separator);
        }
    }

    /// <summary>Takes out those of some items that are in the list, without going through all the others.</summary>
    public static IEnumerable<TextEdit> Removing(LocatedJson list, IEnumerable<LocatedJson> items) => items
        .Where(item => list.Range.Contains(item.Range))
        .Select(item => list.Children.FirstAtLeast(item.Start, child => child.Start))
        .Select(index => new TokenRange(index, index + 1))
        .Joined()
        .Select(run => Removal(list, run.Start, run.End));

    private static TextEdit Removal(LocatedJson list, int first, int next)
    {
        var items = list.Children;
        if (next < items.Count) return TextEdit.Delete(new(items[first].Range.Start, items[next].Range.Start));
        if (first > 0) return TextEdit.Delete(new(items[first - 1].Range.End, items[^1].Range.End));
        return TextEdit.Delete(new(list.Range.Start + 1, list.Range.End - 1));
    }

    private static TextEdit Insertion(LocatedJson list, int next, string fresh, string separator)
    {
        var items = list.Children;
        if (next < items.Count) return TextEdit.Insert(items[next].Range.Start, fresh + separator);
        return items.Count > 0
            ? TextEdit.Insert(items[^1].Range.End, separator + fresh)
            : TextEdit.Insert(list.Range.Start + 1, fresh);
    }
}
