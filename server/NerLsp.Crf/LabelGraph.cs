using NerLsp.Crf.Simd;

namespace NerLsp.Crf;

/// <summary>
/// The labels of a chain: which may follow which, and which weight columns add up to each label's score.
/// Labels that have a column in common share what a feature has learned for it.
/// </summary>
internal sealed class LabelGraph
{
    /// <summary>Stands for the sequence's start as a predecessor, and for its end as a successor.</summary>
    public const int Edge = -1;

    private readonly int[][] _columns;
    private readonly bool[] _allowed;
    private readonly int[][] _predecessors;

    /// <param name="columns">The columns of each label.</param>
    /// <param name="mayFollow">Whether a transition exists. Either side can be <see cref="Edge"/>.</param>
    /// <param name="leastColumns">For a decoder that also scores combinations of columns that are no label.</param>
    public LabelGraph(int[][] columns, Func<int, int, bool> mayFollow, int leastColumns = 0)
    {
        _columns = columns;
        Count = columns.Length;
        Stride = Kernels.Pad(Count);
        ColumnCount = Math.Max(leastColumns, columns.Max(ofLabel => ofLabel.Max()) + 1);
        Width = Kernels.Pad(ColumnCount);
        SharesColumns = columns.Where((ofLabel, label) => ofLabel is not [var only] || only != label).Any();
        (ColumnsToLabels, LabelsToColumns) = (new float[ColumnCount * Stride], new float[Count * Width]);
        for (var label = 0; label < Count; label++)
        {
            foreach (var column in columns[label])
            {
                ColumnsToLabels[column * Stride + label]++;
                LabelsToColumns[label * Width + column]++;
            }
        }

        _allowed = new bool[TransitionCount];
        for (var from = Edge; from < Count; from++)
        {
            for (var to = from == Edge ? 0 : Edge; to < Count; to++) _allowed[TransitionIndex(from, to)] = mayFollow(from, to);
        }

        _predecessors = [.. Enumerable.Range(Edge, Count + 1).Select(to => Enumerable.Range(0, Count).Where(from => MayFollow(from, to)).ToArray())];
    }

    public int Count { get; }

    /// <summary>The padded length of a row of label scores.</summary>
    public int Stride { get; }

    public int ColumnCount { get; }

    /// <summary>The padded length of a feature's row of weights.</summary>
    public int Width { get; }

    public bool SharesColumns { get; }

    /// <summary><c>[ColumnCount][Stride]</c></summary>
    public float[] ColumnsToLabels { get; }

    /// <summary><c>[Count][Width]</c></summary>
    public float[] LabelsToColumns { get; }

    /// <summary>Transitions are <c>[Count + 2][Stride]</c>: a row for each label, one for starting, one for ending.</summary>
    public int TransitionCount => (Count + 2) * Stride;

    public ReadOnlySpan<int> ColumnsOf(int label) => _columns[label];

    /// <summary>The same labels, any of which may stand anywhere.</summary>
    public LabelGraph Unconstrained() => new(_columns, (_, _) => true);

    public ReadOnlySpan<int> PredecessorsOf(int label) => _predecessors[label - Edge];

    public int TransitionIndex(int from, int to) =>
        from == Edge ? Count * Stride + to : to == Edge ? (Count + 1) * Stride + from : from * Stride + to;

    public bool IsAllowed(int transitionIndex) => _allowed[transitionIndex];

    public bool MayFollow(int from, int to) => _allowed[TransitionIndex(from, to)];
}
