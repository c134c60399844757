using System.Numerics.Tensors;
using NerLsp.Crf.Simd;

namespace NerLsp.Tagging.Induction;

/// <summary>
/// Classes that maximise the likelihood of a class bigram model, as in Brown et al. 1992. Words are moved between a
/// fixed number of classes until few move, which takes seconds where merging word by word takes hours.
/// </summary>
internal sealed class BrownClusters
{
    private const int MaxPasses = 20;
    private const double SettledShare = 0.005;

    private readonly int _classCount;
    private readonly int _stride;

    // Sentence edges and rare words follow the real words, each in a class that takes no others.
    private readonly int[] _classOf;
    private readonly (int Key, float Amount)[][] _before;
    private readonly (int Key, float Amount)[][] _after;

    // [first][second], and the same transposed, so that both are read along rows.
    private readonly float[] _pairs;
    private readonly float[] _reversedPairs;
    private readonly float[] _sizes;
    private readonly float[] _gains;
    private readonly SparseCounter _counter;

    private BrownClusters(RunningText text, int classCount)
    {
        var wordCount = text.Words.Count;
        (_classCount, _stride) = (classCount, Kernels.Pad(classCount + 2));
        _classOf = [.. Enumerable.Range(0, wordCount).Select(word => word % classCount), classCount, classCount + 1];
        (_pairs, _reversedPairs) = (new float[_stride * _stride], new float[_stride * _stride]);
        (_sizes, _gains, _counter) = (new float[_stride], new float[_stride], new(wordCount + 2));
        (_before, _after) = (Neighbours(-1), Neighbours(+1));
        for (var word = 0; word < wordCount; word++)
        {
            _sizes[_classOf[word]] += text.PlacesOf(word).Length;
            foreach (var (next, count) in _after[word]) AddPair(_classOf[word], _classOf[next], count);
            foreach (var (previous, count) in _before[word].Where(pair => pair.Key >= wordCount))
                AddPair(_classOf[previous], _classOf[word], count);
        }

        (int, float)[][] Neighbours(int side) => [.. Enumerable.Range(0, wordCount).Select(word =>
        {
            foreach (var place in text.PlacesOf(word))
                _counter.Add(text.Text[place + side] is var other && other >= 0 ? other : wordCount - other - 1, 1);
            return _counter.Take();
        })];
    }

    /// <returns>The path of each word.</returns>
    public static uint[] Induce(RunningText text, int classCount, Action<double>? progress = null)
    {
        var clusters = new BrownClusters(text, Math.Min(classCount, text.Words.Count));
        for (var pass = 0; pass < MaxPasses; pass++)
        {
            progress?.Invoke((double)pass / MaxPasses);
            var moved = Enumerable.Range(0, text.Words.Count).Count(word => clusters.Move(word, text.PlacesOf(word).Length));
            if (moved <= SettledShare * text.Words.Count) break;
        }

        var paths = ClusterTree.PathsOf(clusters._pairs, clusters._stride, clusters._classCount);
        return [.. clusters._classOf.Take(text.Words.Count).Select(number => paths[number])];
    }

    /// <summary>
    /// Puts a word in its best class. The likelihood is Σ n·log n over class pairs less twice that over classes, and adding
    /// d to a count n raises n·log n by close to d·(1 + log(n + d/e)): exactly so for n = 0, and free of cancellation for
    /// large n.
    /// </summary>
    private bool Move(int word, float count)
    {
        var old = _classOf[word];
        if (_sizes[old] == count) return false;
        var (before, after) = (ByClass(word, _before[word]), ByClass(word, _after[word]));
        Account(word, before, after, count, sign: -1);
        Array.Clear(_gains);
        foreach (var (other, amount) in before)
            Kernels.Widest.AddLogs(_gains, _pairs.AsSpan(other * _stride), amount / MathF.E, amount);
        foreach (var (other, amount) in after)
            Kernels.Widest.AddLogs(_gains, _reversedPairs.AsSpan(other * _stride), amount / MathF.E, amount);
        Kernels.Widest.AddLogs(_gains, _sizes, count / MathF.E, -before.Concat(after).Sum(pair => pair.Amount));
        _classOf[word] = TensorPrimitives.IndexOfMax(_gains.AsSpan(0, _classCount));
        Account(word, before, after, count, sign: +1);
        return _classOf[word] != old;
    }

    private (int Key, float Amount)[] ByClass(int word, (int Key, float Amount)[] neighbours)
    {
        foreach (var (other, amount) in neighbours)
            if (other != word) _counter.Add(_classOf[other], amount);
        return _counter.Take();
    }

    private void Account(int word, (int, float)[] before, (int, float)[] after, float count, int sign)
    {
        var own = _classOf[word];
        _sizes[own] += sign * count;
        foreach (var (other, amount) in before) AddPair(other, own, sign * amount);
        foreach (var (other, amount) in after) AddPair(own, other, sign * amount);
        AddPair(own, own, sign * Array.Find(_after[word], pair => pair.Key == word).Amount);
    }

    private void AddPair(int first, int second, float amount) =>
        _reversedPairs[second * _stride + first] = _pairs[first * _stride + second] = Math.Max(
            0, _pairs[first * _stride + second] + amount);
}
