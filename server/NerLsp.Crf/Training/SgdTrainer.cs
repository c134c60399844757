using System.Numerics.Tensors;
using NerLsp.Crf.Simd;

namespace NerLsp.Crf.Training;

/// <summary>Stochastic gradient descent on the L2-regularised log-likelihood, one sequence at a time.</summary>
internal sealed class SgdTrainer
{
    // Most items are right beyond doubt, and leaving their tiny gradients out saves most of the updates.
    private const float SureEnough = 0.999f;

    // Transitions have to be exponentiated after each change, so they change less often than the features.
    private const int LeastSequencesPerTransitionStep = 8;
    private const float Negligible = 3e-5f;

    // The penalty touches every weight, so it is applied in a few lumps.
    private const int PenaltiesPerEpoch = 4;

    // Keeps a feature's first AdaGrad step in proportion to its gradient.
    private const float InitialSquares = 0.5f;
    private const float FirstTransitionRate = 0.3f;

    private readonly TrainingProblem _problem;
    private readonly TrainerOptions _options;
    private readonly Weights _weights;
    private readonly Lattice _lattice;
    private readonly Posterior _posterior;
    private readonly SequenceFeatures _features;
    private readonly RestingItems _resting;
    private readonly TransitionGradient _transitionGradient;
    private readonly Random _random;
    private readonly float[] _gradient;
    private readonly float[] _transitionStep;
    private readonly float[] _transitionSquares;
    private readonly float[]? _featureSquares;
    private float _rate;

    private SgdTrainer(TrainingProblem problem, TrainerOptions options)
    {
        (_problem, _options, _weights, _random) = (problem, options, Weights.Zero(problem), new Random(options.Seed));
        _lattice = new(new Transitions(problem.Graph, _weights.Transitions));
        _posterior = new(_lattice, Negligible);
        _features = new(problem.Data, options.Dropout, _random);
        _resting = new(problem, options.Rest);
        _transitionGradient = new(_lattice.Transitions);
        _gradient = new float[problem.Graph.Width];
        _transitionStep = new float[problem.Graph.TransitionCount];
        _transitionSquares = [.. Enumerable.Repeat(InitialSquares, _transitionStep.Length)];
        if (options.Algorithm == Algorithm.Adagrad)
            _featureSquares = [.. Enumerable.Repeat(InitialSquares, problem.Data.FeatureCount)];
    }

    /// <param name="progress">Gets the share of the work that is done. It may throw to cancel.</param>
    public static Weights Train(TrainingProblem problem, TrainerOptions options, Action<double>? progress = null) =>
        new SgdTrainer(problem, options).Run(progress);

    private Weights Run(Action<double>? progress)
    {
        var order = _problem.Sequences.ToArray();
        var sequencesPerStep = Math.Max(LeastSequencesPerTransitionStep, _problem.Graph.Count / 3);
        var mean = _options.Average ? new RunningMean() : null;
        for (var epoch = 0; epoch < _options.Epochs; epoch++)
        {
            _random.Shuffle(order);
            for (var part = 0; part < PenaltiesPerEpoch; part++)
            {
                var done = (epoch + (double)part / PenaltiesPerEpoch) / _options.Epochs;
                progress?.Invoke(done);
                _rate = (float)(_options.Rate * (_options.Algorithm == Algorithm.Sgd ? 1 - done : 1));
                Penalize();
                var (start, end) = (order.Length * part / PenaltiesPerEpoch, order.Length * (part + 1) / PenaltiesPerEpoch);
                for (var index = start; index < end; index++)
                {
                    Learn(order[index]);
                    if (index % sequencesPerStep == 0 || index == end - 1) StepTransitions();
                }

                if (2 * epoch >= _options.Epochs - 1) mean?.Add(_weights);
            }
        }

        return mean?.Value ?? _weights;
    }

    private void Learn(int sequence)
    {
        if (!_resting.Visit(sequence)) return;
        var gold = _resting.Gold;
        _features.Score(_resting, _weights.Features, _lattice);
        _posterior.Compute();
        var doubt = 0f;
        for (var item = 0; item < gold.Length; item++)
        {
            var probability = _posterior.Marginal(item, gold[item]);
            _resting.Note(item, probability);
            doubt += 1 - probability;
        }
        if (doubt < 1 - SureEnough) return;

        // The items of a sequence share many features, so an unclipped step for a badly wrong one overshoots.
        var rate = _featureSquares is null ? _rate / Math.Max(1, doubt / 2) : _rate;
        for (var item = 0; item < gold.Length; item++)
        {
            if (_posterior.Marginal(item, gold[item]) > SureEnough) continue;
            _posterior.ColumnGradient(item, gold[item], _gradient);
            var rows = _features[item];
            ScaleToSteps(rows, -rate);
            _lattice.Kernels.Scatter(_weights.Features, rows, _gradient);
        }

        _transitionGradient.Add(_posterior, gold);
    }

    private void ScaleToSteps(Span<ScaledRow> rows, float rate)
    {
        var squares = _featureSquares;
        if (squares is null)
        {
            foreach (ref var row in rows) row = new(row.Row, rate * row.Scale);
            return;
        }

        var square = TensorPrimitives.SumOfSquares(_gradient);
        foreach (ref var row in rows)
        {
            var sum = squares[row.Row] += square * row.Scale * row.Scale;
            row = new(row.Row, rate * row.Scale / MathF.Sqrt(sum));
        }
    }

    // Transition counts span five orders of magnitude, so their steps are always adaptive.
    private float TransitionRate(int index) =>
        FirstTransitionRate * (_rate / (float)_options.Rate) / MathF.Sqrt(_transitionSquares[index]);

    private void StepTransitions()
    {
        var step = _transitionStep;
        _transitionGradient.Take(step);
        TensorPrimitives.MultiplyAdd(step, step, _transitionSquares, _transitionSquares);
        for (var index = 0; index < step.Length; index++)
            if (step[index] != 0) _weights.Transitions[index] -= TransitionRate(index) * step[index];
        _lattice.Transitions.Update(_weights.Transitions);
    }

    /// <summary>A proximal step for L2: <c>w ← w / (1 + 2 · C2 · step)</c>.</summary>
    private void Penalize()
    {
        if (_options.C2 == 0) return;
        var strength = (float)(2 * _options.C2 / PenaltiesPerEpoch);
        var width = _problem.Graph.Width;
        for (var feature = 0; feature < _problem.Data.FeatureCount; feature++)
        {
            var row = _weights.Features.AsSpan(feature * width, width);
            var step = _featureSquares is null ? _rate : _rate / MathF.Sqrt(_featureSquares[feature]);
            TensorPrimitives.Multiply(row, 1 / (1 + strength * step), row);
        }

        for (var index = 0; index < _transitionSquares.Length; index++)
            _weights.Transitions[index] /= 1 + strength * TransitionRate(index);
        _lattice.Transitions.Update(_weights.Transitions);
    }
}
