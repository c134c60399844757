using NerLsp.Crf.Simd;

namespace NerLsp.Crf;

/// <summary>
/// The scores of one sequence in a first-order chain, and its best path. An instance is reused from
/// sequence to sequence, by one thread.
/// </summary>
internal sealed class Lattice(Transitions transitions, Kernels? kernels = null)
{
    private readonly LabelGraph _graph = transitions.Graph;
    private float[] _columns = [];
    private float[] _labelScores = [];
    private float[] _best = [];

    public Transitions Transitions => transitions;

    public Kernels Kernels { get; } = kernels ?? Kernels.Widest;

    public int Length { get; private set; }

    /// <summary><c>[Length][Stride]</c>, valid after <see cref="Complete"/>.</summary>
    public Span<float> LabelScores => (_graph.SharesColumns ? _labelScores : _columns).AsSpan(0, Length * _graph.Stride);

    /// <summary><c>[Length][Width]</c></summary>
    public Span<float> ColumnScores => _columns.AsSpan(0, Length * _graph.Width);

    /// <summary>Starts a sequence of at least one item.</summary>
    /// <returns>Its column scores, <c>[Length][Width]</c> and all zero, for the caller to add to.</returns>
    public Span<float> Begin(int length)
    {
        Length = length;
        var columns = Buffers.Ensure(ref _columns, length * _graph.Width);
        columns.Clear();
        return columns;
    }

    /// <summary>Turns the column scores into label scores.</summary>
    public void Complete()
    {
        if (!_graph.SharesColumns) return;
        var scores = Buffers.Ensure(ref _labelScores, Length * _graph.Stride);
        Kernels.Products(scores, _columns, _graph.Width, _graph.ColumnsToLabels, _graph.ColumnBlocks);
    }

    public double ScoreOf(ReadOnlySpan<int> path)
    {
        var scores = LabelScores;
        var sum = transitions.ScoreOf(path);
        for (var item = 0; item < Length; item++) sum += scores[item * _graph.Stride + path[item]];
        return sum;
    }

    /// <summary>Viterbi: <c>best[t][j] = score[t][j] + maxᵢ (best[t−1][i] + transition[i][j])</c>.</summary>
    public void BestPath(Span<int> path)
    {
        var scores = LabelScores;
        var best = Buffers.Ensure(ref _best, scores.Length);
        Row(transitions.Scores, _graph.Count).CopyTo(best);
        Kernels.Add(best, Row(scores, 0));
        Kernels.MaxPlus(best, scores, transitions.Scores, _graph.TransitionBlocks);

        // Finding each predecessor again on the way back costs less than storing one for every cell.
        var next = LabelGraph.Edge;
        for (var item = Length - 1; item >= 0; item--) next = path[item] = BestBefore(Row(best, item), next);
    }

    /// <summary>The score of the best path that ends in a label at an item, valid after <see cref="BestPath"/>.</summary>
    public float BestScoreUpTo(int item, int label) => _best[item * _graph.Stride + label];

    private int BestBefore(ReadOnlySpan<float> best, int next)
    {
        var (winner, highest) = (0, float.NegativeInfinity);
        var toNext = transitions.Scores.AsSpan(_graph.TransitionIndex(0, next));
        var step = next == LabelGraph.Edge ? 1 : _graph.Stride;
        foreach (var label in _graph.PredecessorsOf(next))
        {
            var score = best[label] + toNext[label * step];
            if (score > highest) (winner, highest) = (label, score);
        }

        return winner;
    }

    private Span<float> Row(Span<float> matrix, int row) => matrix.Slice(row * _graph.Stride, _graph.Stride);
}
