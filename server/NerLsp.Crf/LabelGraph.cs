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
        ColumnCount = leastColumns;
        for (var label = 0; label < Count; label++)
        {
            foreach (var column in columns[label]) ColumnCount = Math.Max(ColumnCount, column + 1);
            SharesColumns |= columns[label] is not [var only] || only != label;
        }

        Width = Kernels.Pad(ColumnCount);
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

        var allowed = new List<int>();
        for (var index = 0; index < _allowed.Length; index++)
            if (_allowed[index]) allowed.Add(index);
        AllowedTransitions = [.. allowed];

        _predecessors = new int[Count + 1][];
        for (var to = Edge; to < Count; to++)
        {
            var found = new List<int>();
            for (var from = 0; from < Count; from++)
                if (MayFollow(from, to)) found.Add(from);
            _predecessors[to - Edge] = [.. found];
        }

        ColumnBlocks = new(ColumnCount, Stride, (column, label) => ColumnsToLabels[column * Stride + label] != 0);
        TransitionBlocks = new(Count, Stride, MayFollow);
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

    /// <summary>Those of <see cref="ColumnsToLabels"/>.</summary>
    public Blocks ColumnBlocks { get; }

    /// <summary>Those of the allowed transitions between labels.</summary>
    public Blocks TransitionBlocks { get; }

    /// <summary><c>[Count][Width]</c></summary>
    public float[] LabelsToColumns { get; }

    /// <summary>Transitions are <c>[Count + 2][Stride]</c>: a row for each label, one for starting, one for ending.</summary>
    public int TransitionCount => (Count + 2) * Stride;

    /// <summary>As values of <see cref="TransitionIndex"/>.</summary>
    public int[] AllowedTransitions { get; }

    public ReadOnlySpan<int> ColumnsOf(int label) => _columns[label];

    /// <summary>The same labels, any of which may stand anywhere.</summary>
    public LabelGraph Unconstrained() => new(_columns, (_, _) => true);

    public ReadOnlySpan<int> PredecessorsOf(int label) => _predecessors[label - Edge];

    public int TransitionIndex(int from, int to) =>
        from == Edge ? Count * Stride + to : to == Edge ? (Count + 1) * Stride + from : from * Stride + to;

    public bool MayFollow(int from, int to) => _allowed[TransitionIndex(from, to)];
}
