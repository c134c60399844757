using System.Numerics.Tensors;
using NerLsp.Crf.Simd;
using static NerLsp.Crf.SplitTagGraph;

namespace NerLsp.Crf.Training;

/// <summary>
/// SampleRank (Wick et al. 2009) for a <see cref="SplitTagGraph"/>. A Gibbs sampler so cold that it is greedy walks over each
/// sequence. Whenever the weights rank its next sample above a better neighbour, a MIRA step sets the two in order.
/// </summary>
internal sealed class SampleRankTrainer
{
    private const int Sweeps = 2;

    // A margin of 1 would read as a toss-up.
    private const float LogOddsPerMargin = 3;

    private readonly TrainingProblem _problem;
    private readonly SplitTagGraph _graph;
    private readonly int[][] _valuesOfLabel;
    private readonly Weights _weights;
    private readonly Weights _timedChanges;
    private readonly Lattice _lattice;
    private readonly SequenceFeatures _features;
    private readonly Dictionary<int, float> _factorChange = [];
    private readonly float[] _columnChange;
    private int _now = 1;

    private SampleRankTrainer(TrainingProblem problem, SplitTagGraph graph, int[][] valuesOfLabel, SequenceFeatures features)
    {
        (_problem, _graph, _valuesOfLabel, _features) = (problem, graph, valuesOfLabel, features);
        (_weights, _timedChanges) = (Zero(), Zero());
        _lattice = new(new Transitions(problem.Graph, new float[problem.Graph.TransitionCount]));
        _columnChange = new float[problem.Graph.Width];

        Weights Zero() => Weights.Zero(problem) with { Transitions = new float[graph.FactorCount] };
    }

    /// <param name="valuesOfLabel">The four variables of each of the problem's labels.</param>
    /// <returns>Averaged weights, with the graph's factors in the place of transitions.</returns>
    public static Weights Train(
        TrainingProblem problem, SplitTagGraph graph, int[][] valuesOfLabel, TrainerOptions options, Action<double>? progress)
    {
        var (random, order) = (new Random(options.Seed), problem.Sequences.ToArray());
        var trainer = new SampleRankTrainer(problem, graph, valuesOfLabel, new(problem.Data, options.Dropout, random));
        for (var epoch = 0; epoch < options.Epochs; epoch++)
        {
            progress?.Invoke((double)epoch / options.Epochs);
            random.Shuffle(order);
            foreach (var sequence in order) trainer.Learn(sequence);
        }

        foreach (
            var (sum, timed) in new[]
            {
                (trainer._weights.Features, trainer._timedChanges.Features),
                (trainer._weights.Transitions, trainer._timedChanges.Transitions),
            })
        {
            TensorPrimitives.MultiplyAdd(timed, -1f / trainer._now, sum, sum);
            TensorPrimitives.Multiply(sum, LogOddsPerMargin, sum);
        }

        return trainer._weights;
    }

    private void Learn(int sequence)
    {
        var gold = _problem.GoldOf(sequence);
        var (state, width) = (new int[(gold.Length + 2) * Variables], _problem.Graph.Width);
        _features.Score(sequence, _weights.Features, _lattice);

        // The walk starts as decoding does, where only an item's own features count.
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            for (var step = 0; step < 2 * gold.Length; step++)
            {
                var (item, level) = (step / 2, step % 2);
                var (prefix, type) = (_valuesOfLabel[gold[item]][2 * level], _valuesOfLabel[gold[item]][2 * level + 1]);
                Step(
                    state,
                    item,
                    level,
                    (prefix, type),
                    _lattice.ColumnScores.Slice(item * width, width),
                    sweep == 0 ? [] : _weights.Transitions);
            }
        }

        _now++;
    }

    private void Step(int[] state, int item, int level, (int Prefix, int Type) right, Span<float> columns, float[] factors)
    {
        var at = (item + 1) * Variables + 2 * level;
        _graph.Improve(state, item, level, columns, factors, (prefix, type) =>
            prefix == right.Prefix && type == right.Type ? 0 : 1);
        var wrong = (Prefix: state[at], Type: state[at + 1]);
        if (wrong == right) return;

        Array.Clear(_columnChange);
        _factorChange.Clear();
        Count(right, +1);
        Count(wrong, -1);
        var margin =
            TensorPrimitives.Dot<float>(_columnChange, columns) + _factorChange.Sum(pair => pair.Value * factors[pair.Key]);
        var squares = 0f;
        foreach (var feature in _features[item]) squares += feature.Scale * feature.Scale;
        var size =
            Math.Max(0, 1 - margin)
            / Math.Max(
                1, squares * TensorPrimitives.SumOfSquares(_columnChange) + _factorChange.Values.Sum(change => change * change));
        Apply(_weights, item, size);
        Apply(_timedChanges, item, size * _now);
        TensorPrimitives.MultiplyAdd(_columnChange, size * squares, columns, columns);
        _graph.Improve(state, item, level, columns, factors);

        void Count((int Prefix, int Type) values, int sign)
        {
            (state[at], state[at + 1]) = values;
            _columnChange[_graph.ColumnOf(2 * level, values.Prefix)] += sign;
            _columnChange[_graph.ColumnOf(2 * level + 1, values.Type)] += sign;
            Span<int> touched = stackalloc int[8];
            for (var row = item; row <= item + 1 && factors.Length > 0; row++)
            {
                _graph.FactorsOf(state.AsSpan(row * Variables), state.AsSpan((row + 1) * Variables), touched);
                foreach (var factor in touched) _factorChange[factor] = _factorChange.GetValueOrDefault(factor) + sign;
            }
        }
    }

    private void Apply(Weights weights, int item, float size)
    {
        Span<float> change = stackalloc float[_columnChange.Length];
        TensorPrimitives.Multiply(_columnChange, size, change);
        Kernels.Widest.Scatter(weights.Features, _features[item], change);
        foreach (var (factor, count) in _factorChange) weights.Transitions[factor] += size * count;
    }
}
