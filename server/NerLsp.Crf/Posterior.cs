using NerLsp.Crf.Simd;

namespace NerLsp.Crf;

/// <summary>
/// Forward-backward over a lattice: the partition function, marginals and expected counts. It works on
/// probabilities, rescaled at each item, because products vectorise where log-sums do not.
/// </summary>
/// <param name="negligible">
/// Labels less probable than this are passed over, which is most of them. Stochastic training can afford that;
/// 0 makes every result exact.
/// </param>
internal sealed class Posterior(Lattice lattice, float negligible = 0)
{
    // Keeps every label just possible, so that the sums stay positive in single precision.
    private const float LowestRelativeScore = -40;

    // Labels that no path reaches have no bound on their backward value, and ∞ · 0 would spoil the marginals.
    private const float HighestBackward = 1e28f;

    private const float SurpriseMargin = 100;

    private readonly LabelGraph _graph = lattice.Transitions.Graph;
    private readonly Kernels _kernels = lattice.Kernels;
    private readonly float[] _scratch = new float[lattice.Transitions.Graph.Stride];
    private readonly float[] _walk = new float[lattice.Transitions.Graph.Stride];
    private readonly ScaledRow[] _picked = new ScaledRow[lattice.Transitions.Graph.Stride];

    // Each is [Length][Stride], but for one scale an item.
    private float[] _factors = [];
    private float[] _forward = [];
    private float[] _backward = [];
    private float[] _onward = [];
    private float[] _scales = [];
    private int _walkItem;
    private float _cutOff;

    /// <summary>Runs both passes over the lattice's current sequence.</summary>
    /// <returns>The logarithm of the partition function.</returns>
    public double Compute()
    {
        _cutOff = negligible;
        var logPartition = RunPasses();
        if (negligible == 0 || MarginalsSumToOne()) return logPartition;

        // A label that looked hopeless on the way forward was saved by what came after it.
        _cutOff = 0;
        return RunPasses();
    }

    private bool MarginalsSumToOne()
    {
        for (var item = 0; item < lattice.Length; item++)
            if (_kernels.Multiply(_scratch, Row(_forward, item), Row(_backward, item)) is not (> 0.97f and < 1.03f)) return false;
        return true;
    }

    private double RunPasses()
    {
        var (length, count) = (lattice.Length, _graph.Count);
        var scores = lattice.LabelScores;
        var transitions = lattice.Transitions;
        Buffers.Ensure(ref _factors, scores.Length);
        Buffers.Ensure(ref _forward, scores.Length);
        Buffers.Ensure(ref _backward, scores.Length);
        Buffers.Ensure(ref _onward, scores.Length);
        Buffers.Ensure(ref _scales, length);

        // forward[t][j] = scale[t−1] · factor[t][j] · Σᵢ forward[t−1][i] · transition[i][j];  scale[t] = 1 / Σⱼ forward[t][j]
        var logPartition = new LogSum();
        for (var item = 0; item < length; item++)
        {
            var itemScores = scores.Slice(item * _graph.Stride, _graph.Stride);
            itemScores[count..].Fill(float.MinValue);
            logPartition.AddLog(_kernels.ShiftedExp(Row(_factors, item), itemScores, LowestRelativeScore));
            itemScores[count..].Clear();
            if (item > 0)
                Product(_scratch, Row(_forward, item - 1), transitions.Factors, Row(_forward, item - 1), 1 / _scales[item - 1]);
            var arriving = item > 0 ? _scratch : Row(transitions.Factors, count);
            var sum = Positive(_kernels.Multiply(Row(_forward, item), arriving, Row(_factors, item), ScaleBefore(item)));
            if (sum < SurpriseMargin * _cutOff && item > 0)
            {
                // The labels that were kept lead nowhere likely, so the way on may be from one that was passed over.
                _kernels.Product(_scratch, Row(_forward, item - 1)[..count], transitions.Factors);
                sum = Positive(_kernels.Multiply(Row(_forward, item), _scratch, Row(_factors, item), ScaleBefore(item)));
            }

            _scales[item] = 1 / sum;
            logPartition.Multiply(sum);
        }

        var ending = Row(transitions.Factors, count + 1);
        var total = Positive(_kernels.Multiply(_scratch, Row(_forward, length - 1), ending, _scales[length - 1]));
        logPartition.Multiply(total);

        // onward[t][j] = scale[t−1] · factor[t][j] · backward[t][j];  backward[t−1][i] = Σⱼ transition[i][j] · onward[t][j]
        // The last row is scaled so that forward[t] ∘ backward[t] is the marginal.
        var last = Row(_backward, length - 1);
        for (var label = 0; label < last.Length; label++)
            last[label] = Math.Min(ending[label] / total * _scales[length - 1], HighestBackward);
        for (var item = length - 1; item > 0; item--)
        {
            _kernels.Multiply(Row(_onward, item), Row(_factors, item), Row(_backward, item), _scales[item - 1], HighestBackward);
            Product(
                Row(_backward, item - 1), Row(_onward, item), transitions.ReversedFactors, _cutOff > 0 ? Marginals(item) : [], 1);
        }

        return logPartition.Value;
    }

    public float Marginal(int item, int label) =>
        _forward[item * _graph.Stride + label] * _backward[item * _graph.Stride + label];

    /// <summary>The marginal of every label at an item, valid until the next call on this instance.</summary>
    public Span<float> Marginals(int item)
    {
        _kernels.Multiply(_scratch, Row(_forward, item), Row(_backward, item));
        return _scratch;
    }

    /// <summary>Starts a run of constraints: the label at an item is one of those that a 0/1 mask picks.</summary>
    /// <returns>The probability of that.</returns>
    public float StartRun(int item, ReadOnlySpan<float> mask)
    {
        _walkItem = item;
        _kernels.Multiply(_walk, Row(_forward, item), mask);
        return _kernels.Multiply(_scratch, _walk, Row(_backward, item));
    }

    /// <summary>Constrains the next item too.</summary>
    /// <returns>The exact probability that all constraints of the run hold; 0 past the end.</returns>
    public float ExtendRun(ReadOnlySpan<float> mask)
    {
        if (++_walkItem >= lattice.Length) return 0;
        _kernels.Product(_scratch, _walk.AsSpan(0, _graph.Count), lattice.Transitions.Factors);
        _kernels.Multiply(_scratch, _scratch, Row(_factors, _walkItem), _scales[_walkItem - 1]);
        _kernels.Multiply(_walk, _scratch, mask);
        return _kernels.Multiply(_scratch, _walk, Row(_backward, _walkItem));
    }

    /// <summary>The gradient of the negative log-likelihood with respect to an item's column scores.</summary>
    public void ColumnGradient(int item, int gold, Span<float> gradient)
    {
        var difference = Marginals(item);
        difference[gold]--;
        if (_graph.SharesColumns) Product(gradient, difference, _graph.LabelsToColumns, difference, 1);
        else difference.CopyTo(gradient);
    }

    /// <summary>Adds this sequence's expected transitions, each still to be multiplied by its factor.</summary>
    public void AddTransitionFlow(Span<float> flow)
    {
        var (length, count, stride) = (lattice.Length, _graph.Count, _graph.Stride);
        for (var item = 1; item < length && _cutOff > 0; item++)
            _kernels.Scatter(
                flow,
                _picked.AsSpan(0, _kernels.Pick(_picked, Marginals(item - 1), _cutOff, Row(_forward, item - 1))),
                Row(_onward, item));
        for (var from = 0; from < count && length > 1 && _cutOff == 0; from++)
            _kernels.AddProduct(
                flow.Slice(from * stride, stride), _forward.AsSpan(from), stride, _onward.AsSpan(stride, (length - 1) * stride));
        var factors = lattice.Transitions.Factors;
        for (var label = 0; label < count; label++)
        {
            var (start, end) = (count * stride + label, (count + 1) * stride + label);
            if (factors[start] > 0) flow[start] += Marginal(0, label) / factors[start];
            if (factors[end] > 0) flow[end] += Marginal(length - 1, label) / factors[end];
        }
    }

    private static float Positive(float sum) => Math.Max(sum, 1e-35f);

    /// <summary>A vector over labels times a matrix, without the labels whose size is a negligible part of the total.</summary>
    private void Product(Span<float> result, ReadOnlySpan<float> vector, float[] matrix, ReadOnlySpan<float> sizes, float total)
    {
        if (_cutOff == 0)
        {
            _kernels.Product(result, vector[.._graph.Count], matrix);
            return;
        }

        var count = _kernels.Pick(_picked, sizes, _cutOff * total, vector);
        result.Clear();
        _kernels.Gather(result, matrix, _picked.AsSpan(0, count));
    }

    private float ScaleBefore(int item) => item > 0 ? _scales[item - 1] : 1;

    private Span<float> Row(float[] matrix, int row) => matrix.AsSpan(row * _graph.Stride, _graph.Stride);

    /// <summary>The logarithm of a long product, taking few logarithms.</summary>
    private struct LogSum()
    {
        private double _log;
        private double _product = 1;

        public readonly double Value => _log + Math.Log(_product);

        public void AddLog(double log) => _log += log;

        public void Multiply(double factor)
        {
            _product *= factor;
            if (_product is > 1e-200 and < 1e200) return;
            (_log, _product) = (Value, 1);
        }
    }
}
