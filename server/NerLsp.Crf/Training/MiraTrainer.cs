using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using NerLsp.Crf.Simd;

namespace NerLsp.Crf.Training;

/// <summary>
/// Averaged single-best MIRA. After each wrong sequence it makes the smallest change to the weights that puts the
/// right path ahead of the best one by the number of wrong labels.
/// </summary>
internal sealed class MiraTrainer
{
    // A margin of 1 would read as a toss-up. Scaling changes no best path, and brings the probabilities within
    // calibration's reach.
    private const float LogOddsPerMargin = 4;

    private readonly TrainingProblem _problem;
    private readonly Weights _weights;

    // Each change times the moment of it. The mean of all weights so far is then weights − this / now.
    private readonly Weights _timedChanges;
    private readonly Lattice _lattice;
    private readonly SequenceFeatures _features;
    private readonly Random _random;
    private readonly MiraStep<int> _step;
    private readonly Dictionary<int, float> _transitionChange = [];
    private int[] _best = [];
    private int _now = 1;

    private MiraTrainer(TrainingProblem problem, TrainerOptions options)
    {
        (_problem, _weights, _timedChanges, _random) = (problem, Weights.Zero(problem), Weights.Zero(problem), new(options.Seed));
        _lattice = new(new Transitions(problem.Graph, _weights.Transitions));
        _features = new(problem.Data, options.Dropout, _random);
        _step = new(problem.Graph);
    }

    public static Weights Train(TrainingProblem problem, TrainerOptions options, Action<double>? progress = null)
    {
        var trainer = new MiraTrainer(problem, options);
        var order = problem.Sequences.ToArray();
        for (var epoch = 0; epoch < options.Epochs; epoch++)
        {
            progress?.Invoke((double)epoch / options.Epochs);
            trainer._random.Shuffle(order);
            foreach (var sequence in order) trainer.Learn(sequence);
        }

        var (weights, timed) = (trainer._weights, trainer._timedChanges);
        TensorPrimitives.MultiplyAdd(timed.Features, -1f / trainer._now, weights.Features, weights.Features);
        TensorPrimitives.MultiplyAdd(timed.Transitions, -1f / trainer._now, weights.Transitions, weights.Transitions);
        TensorPrimitives.Multiply(weights.Features, LogOddsPerMargin, weights.Features);
        TensorPrimitives.Multiply(weights.Transitions, LogOddsPerMargin, weights.Transitions);
        return weights;
    }

    private void Learn(int sequence)
    {
        var gold = _problem.GoldOf(sequence);
        var best = Buffers.Ensure(ref _best, gold.Length);
        _features.Score(sequence, _weights.Features, _lattice);
        _lattice.BestPath(best);
        if (!best.SequenceEqual(gold)) Update(gold, best);
        _now++;
    }

    private void Update(ReadOnlySpan<int> gold, ReadOnlySpan<int> best)
    {
        _step.Clear();
        _transitionChange.Clear();
        var loss = 0;
        for (var item = 0; item < gold.Length; item++)
        {
            if (gold[item] == best[item]) continue;
            loss++;
            foreach (var (row, value) in _features[item]) _step.Add(row, value, gold[item], best[item]);
        }

        CountTransitions(gold, +1);
        CountTransitions(best, -1);
        var size = _step.SizeFor(
            loss,
            margin: _lattice.ScoreOf(gold) - _lattice.ScoreOf(best),
            _transitionChange.Values.Sum(change => change * change));
        foreach (var (row, place) in _step.Rows)
        {
            Kernels.Widest.Scatter(_weights.Features, [new ScaledRow(row, size)], _step[place]);
            Kernels.Widest.Scatter(_timedChanges.Features, [new ScaledRow(row, size * _now)], _step[place]);
        }

        foreach (var (index, change) in _transitionChange)
        {
            _weights.Transitions[index] += size * change;
            _timedChanges.Transitions[index] += size * change * _now;
        }

        _lattice.Transitions.Update(_weights.Transitions);
    }

    private void CountTransitions(ReadOnlySpan<int> path, float sign)
    {
        for (var item = 0; item <= path.Length; item++)
        {
            var index = _problem.Graph.TransitionIndex(
                item > 0 ? path[item - 1] : LabelGraph.Edge, item < path.Length ? path[item] : LabelGraph.Edge);
            CollectionsMarshal.GetValueRefOrAddDefault(_transitionChange, index, out _) += sign;
        }
    }
}
