using NerLsp.Tagging.Lexicons;

namespace NerLsp.Tagging.Induction;

/// <summary>Brown's merging: it joins the two classes whose union loses the least likelihood, until one tree is left.</summary>
internal sealed class ClusterTree
{
    private static readonly double[] SmallEntropies =
    [
        .. Enumerable.Range(0, 1 << 16).Select(count => count == 0 ? 0 : count * Math.Log(count)),
    ];

    private readonly long[][] _pairs;
    private readonly List<int> _alive;

    // [i][j] for i > j: the change in likelihood if the two were merged.
    private readonly double[][] _gains;

    private ClusterTree(float[] pairs, int stride, int classCount)
    {
        _pairs =
        [
            .. Enumerable.Range(0, stride)
                .Select(row => Array.ConvertAll(pairs[(row * stride)..((row + 1) * stride)], count => (long)count)),
        ];
        _alive = [.. Enumerable.Range(0, classCount)];
        _gains = [.. _alive.Select(first => Enumerable.Range(0, first).Select(second => GainOf(first, second)).ToArray())];
    }

    /// <param name="pairs">
    /// <c>[stride][stride]</c> counts of class bigrams. Classes past <paramref name="classCount"/> are context only.
    /// </param>
    public static uint[] PathsOf(float[] pairs, int stride, int classCount)
    {
        var tree = new ClusterTree(pairs, stride, classCount);
        var merges = new Stack<(int Kept, int Gone)>();
        while (tree._alive.Count > 1) merges.Push(tree.MergeBest());
        var paths = Enumerable.Repeat(ClusterPath.Root, classCount).ToArray();
        foreach (var (kept, gone) in merges)
            (paths[kept], paths[gone]) = (ClusterPath.Child(paths[kept], false), ClusterPath.Child(paths[kept], true));
        return paths;
    }

    private static double Entropy(long count) => count < SmallEntropies.Length ? SmallEntropies[count] : count * Math.Log(count);

    private static double Joined(long left, long right) =>
        left == 0 || right == 0 ? 0 : Entropy(left + right) - Entropy(left) - Entropy(right);

    private double GainOf(int first, int second)
    {
        var (one, two) = (_pairs[first], _pairs[second]);
        var gain =
            Joined(one[first], one[second])
            + Joined(two[first], two[second])
            + Joined(one[first] + one[second], two[first] + two[second]);
        long firstOut = 0, secondOut = 0, firstIn = 0, secondIn = 0;
        for (var other = 0; other < one.Length; other++)
        {
            var (intoFirst, intoSecond) = (_pairs[other][first], _pairs[other][second]);
            if (other != first && other != second) gain += Joined(one[other], two[other]) + Joined(intoFirst, intoSecond);
            (firstOut, secondOut, firstIn, secondIn) = (
                firstOut + one[other], secondOut + two[other], firstIn + intoFirst, secondIn + intoSecond);
        }

        return gain - Joined(firstOut, secondOut) - Joined(firstIn, secondIn);
    }

    private (int Kept, int Gone) MergeBest()
    {
        var (kept, gone, best) = (0, 0, double.NegativeInfinity);
        ForEachPair((first, second) =>
        {
            if (_gains[first][second] > best) (kept, gone, best) = (second, first, _gains[first][second]);
        });

        // For any other pair only the terms with these two classes change.
        var (intoKept, intoGone) = (Array.ConvertAll(_pairs, row => row[kept]), Array.ConvertAll(_pairs, row => row[gone]));
        _alive.Remove(gone);
        ForEachPair(
            (first, second) =>
                _gains[first][second] +=
                    Change(_pairs[kept], _pairs[gone], first, second) + Change(intoKept, intoGone, first, second));
        for (var other = 0; other < _pairs.Length; other++)
            (_pairs[kept][other], _pairs[gone][other]) = (_pairs[kept][other] + _pairs[gone][other], 0);
        foreach (var row in _pairs) (row[kept], row[gone]) = (row[kept] + row[gone], 0);
        foreach (var other in _alive.Where(other => other != kept))
            _gains[Math.Max(kept, other)][Math.Min(kept, other)] = GainOf(kept, other);
        return (kept, gone);

        static double Change(long[] one, long[] two, int first, int second) =>
            Joined(one[first] + two[first], one[second] + two[second])
            - Joined(one[first], one[second])
            - Joined(two[first], two[second]);
    }

    private void ForEachPair(Action<int, int> visit)
    {
        for (var later = 1; later < _alive.Count; later++)
        {
            for (var earlier = 0; earlier < later; earlier++) visit(_alive[later], _alive[earlier]);
        }
    }
}
