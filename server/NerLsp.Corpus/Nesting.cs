using NerLsp.Corpus.Text;

namespace NerLsp.Corpus;

/// <summary>Arithmetic on nested ranges that stand in reading order: by start, and outer before inner.</summary>
internal static class Nesting
{
    /// <summary>Sorts into reading order. Of two equal ranges the earlier one is the outer.</summary>
    public static List<T> InReadingOrder<T, TRange>(this IEnumerable<T> items, Func<T, TRange> rangeOf)
        where TRange : struct, IRange<TRange> =>
        [.. items.OrderBy(item => rangeOf(item).Start).ThenByDescending(item => rangeOf(item).End)];

    /// <summary>The index of the range directly around each range, or -1.</summary>
    public static int[] Parents<T, TRange>(IReadOnlyList<T> ordered, Func<T, TRange> rangeOf)
        where TRange : struct, IRange<TRange>
    {
        var parents = new int[ordered.Count];
        for (var index = 0; index < parents.Length; index++)
        {
            var parent = index - 1;
            while (parent >= 0 && !rangeOf(ordered[parent]).Contains(rangeOf(ordered[index]))) parent = parents[parent];
            parents[index] = parent;
        }

        return parents;
    }

    /// <summary>Levels count from the inside: a range that contains no other is at level 1.</summary>
    public static int[] Levels<T, TRange>(IReadOnlyList<T> ordered, Func<T, TRange> rangeOf)
        where TRange : struct, IRange<TRange>
    {
        var parents = Parents(ordered, rangeOf);
        var levels = new int[parents.Length];
        for (var index = levels.Length - 1; index >= 0; index--)
        {
            levels[index]++;
            if (parents[index] >= 0) levels[parents[index]] = Math.Max(levels[parents[index]], levels[index]);
        }

        return levels;
    }

    /// <summary>Levels as GermEval and CoNLL columns count them: a range that lies in no other is at level 1.</summary>
    public static int[] LevelsFromOutside<T, TRange>(IReadOnlyList<T> ordered, Func<T, TRange> rangeOf)
        where TRange : struct, IRange<TRange>
    {
        var levels = Parents(ordered, rangeOf);
        for (var index = 0; index < levels.Length; index++) levels[index] = levels[index] < 0 ? 1 : levels[levels[index]] + 1;
        return levels;
    }

    /// <summary>Splits off each item that crosses an earlier one, which leaves a set that nests.</summary>
    public static (List<T> Nested, List<T> Crossing) SplitCrossing<T, TRange>(
        IReadOnlyList<T> ordered, Func<T, TRange> rangeOf)
        where TRange : struct, IRange<TRange>
    {
        var nested = new List<T>(ordered.Count);
        var crossing = new List<T>();
        var openEnds = new Stack<int>();
        foreach (var item in ordered)
        {
            var range = rangeOf(item);
            while (openEnds.TryPeek(out var end) && end <= range.Start) openEnds.Pop();
            if (openEnds.TryPeek(out var outerEnd) && outerEnd < range.End)
            {
                crossing.Add(item);
                continue;
            }

            nested.Add(item);
            openEnds.Push(range.End);
        }

        return (nested, crossing);
    }

    /// <summary>Those of some well nested items in reading order that overlap a range.</summary>
    public static List<T> Overlapping<T>(IReadOnlyList<T> items, TextRange range, Func<T, TextRange> spanOf, Func<T, T?> parentOf)
        where T : class
    {
        var found = new List<T>();
        var index = items.FirstAtLeast(range.Start, item => spanOf(item).Start);
        for (var earlier = index > 0 ? items[index - 1] : null; earlier is not null; earlier = parentOf(earlier))
        {
            if (spanOf(earlier).Overlaps(range)) found.Add(earlier);
        }

        found.Reverse();
        for (; index < items.Count && spanOf(items[index]).Start < range.End; index++) found.Add(items[index]);
        return found;
    }
}
