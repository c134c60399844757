using System.Numerics.Tensors;
using NerLsp.Crf.Simd;

namespace NerLsp.Crf.Training;

/// <summary>
/// The L2-regularised negative log-likelihood of all sequences, and its gradient. The weights stand still during
/// a pass, so each bundle is summed once and its gradient is spread once.
/// </summary>
internal sealed class BatchObjective
{
    // Fixed, so that the order of additions, and with it the model, is the same for any number of threads.
    private const int ShardCount = 2;

    private readonly TrainingProblem _problem;
    private readonly SparseParameters _layout;
    private readonly Transitions _transitions;
    private readonly ParallelOptions _parallel;
    private readonly Shard[] _shards;
    private readonly float _c2;
    private readonly int _width;
    private readonly bool _hasTransitions;
    private readonly float[] _bundledWeights;
    private readonly float[] _bundleSums;

    public BatchObjective(TrainingProblem problem, double c2, int threads)
    {
        (_problem, _layout, _c2, _width) = (problem, new(problem), (float)c2, problem.Graph.Width);
        _hasTransitions = problem.Data.SequenceCount < problem.Data.ItemCount;
        _parallel = new() { MaxDegreeOfParallelism = threads };
        _transitions = new(problem.Graph, new float[problem.Graph.TransitionCount]);
        _bundledWeights = new float[problem.Data.BundledFeatureCount * _width];
        _bundleSums = new float[problem.Data.Bundles.Count * _width];
        _shards = [.. Enumerable.Range(0, ShardCount).Select(_ => new Shard(this))];
    }

    /// <summary>The feature parameters, then the transitions.</summary>
    public int Length => _layout.Columns.Length + _problem.Graph.TransitionCount;

    public double Evaluate(float[] parameters, float[] gradient)
    {
        var data = _problem.Data;
        _transitions.Update(parameters.AsSpan(_layout.Columns.Length));
        InShards(data.BundledFeatureCount, (_, first, end) => _layout.Expand(parameters, _bundledWeights, first, end));
        InShards(data.Bundles.Count, (_, first, end) => SumBundles(first, end));
        InShards(_problem.Sequences.Length, (shard, first, end) => shard.Run(parameters, first, end));
        InShards(data.Bundles.Count, (shard, first, end) => shard.SpreadBundles(first, end));

        TensorPrimitives.Multiply(parameters, 2 * _c2, gradient);
        foreach (var shard in _shards) TensorPrimitives.Add(gradient, shard.Gradient, gradient);
        return _shards.Sum(shard => shard.Loss) + _c2 * Lbfgs.Dot(parameters, parameters);
    }

    public Weights ToWeights(float[] parameters)
    {
        var weights = Weights.Zero(_problem);
        _layout.Expand(parameters, weights.Features, 0, _problem.Data.FeatureCount);
        parameters.AsSpan(_layout.Columns.Length).CopyTo(weights.Transitions);
        return weights;
    }

    private void InShards(long count, Action<Shard, int, int> work) =>
        Parallel.For(0, ShardCount, _parallel, shard =>
            work(_shards[shard], (int)(count * shard / ShardCount), (int)(count * (shard + 1) / ShardCount)));

    private void SumBundles(int first, int end)
    {
        _bundleSums.AsSpan(first * _width, (end - first) * _width).Clear();
        for (var bundle = first; bundle < end; bundle++)
            Kernels.Widest.Gather(_bundleSums.AsSpan(bundle * _width, _width), _bundledWeights, _problem.Data.Bundles[bundle]);
    }

    private sealed class Shard
    {
        private readonly BatchObjective _owner;
        private readonly Lattice _lattice;
        private readonly Posterior _posterior;
        private readonly TransitionGradient _transitionGradient;
        private readonly float[] _bundleGradients;
        private readonly float[] _bundledGradient;
        private readonly float[] _itemGradient;

        public Shard(BatchObjective owner)
        {
            (_owner, _lattice, _transitionGradient) = (owner, new(owner._transitions), new(owner._transitions));
            _posterior = new(_lattice);
            (_bundleGradients, _bundledGradient) = (new float[owner._bundleSums.Length], new float[owner._bundledWeights.Length]);
            (_itemGradient, Gradient) = (new float[owner._width], new float[owner.Length]);
        }

        public float[] Gradient { get; }

        public double Loss { get; private set; }

        public void Run(float[] parameters, int first, int end)
        {
            Loss = 0;
            Array.Clear(Gradient);
            foreach (var sequence in _owner._problem.Sequences.AsSpan(first..end))
            {
                var gold = _owner._problem.GoldOf(sequence);
                var firstItem = _owner._problem.Data.ItemsOf(sequence).First;
                Score(parameters, firstItem, gold.Length);
                Loss += _posterior.Compute() - _lattice.ScoreOf(gold);
                if (_owner._hasTransitions) _transitionGradient.Add(_posterior, gold);
                for (var item = 0; item < gold.Length; item++) AddGradient(firstItem + item, item, gold[item]);
            }

            _transitionGradient.Take(Gradient.AsSpan(_owner._layout.Columns.Length));
        }

        /// <summary>Hands the gradients of some bundles, from all shards, on to their features.</summary>
        public void SpreadBundles(int first, int end)
        {
            var (width, data) = (_owner._width, _owner._problem.Data);
            for (var bundle = first; bundle < end; bundle++)
            {
                Array.Clear(_itemGradient);
                foreach (var shard in _owner._shards)
                    _lattice.Kernels.Add(_itemGradient, shard._bundleGradients.AsSpan(bundle * width, width));
                _lattice.Kernels.Scatter(_bundledGradient, data.Bundles[bundle], _itemGradient);
            }

            foreach (var shard in _owner._shards) shard._bundleGradients.AsSpan(first * width, (end - first) * width).Clear();
            _owner._layout.Collect(_bundledGradient, Gradient, data.BundledFeatureCount);
            Array.Clear(_bundledGradient);
        }

        private void Score(float[] parameters, int firstItem, int length)
        {
            var (data, width, starts, columns) = (
                _owner._problem.Data, _owner._width, _owner._layout.Starts, _owner._layout.Columns);
            var scores = _lattice.Begin(length);
            for (var item = 0; item < length; item++)
            {
                var row = scores.Slice(item * width, width);
                _lattice.Kernels.Gather(row, _owner._bundleSums, data.BundlesOfItem[firstItem + item]);
                foreach (var feature in data.FeaturesOfItem[firstItem + item])
                {
                    for (int index = starts[feature], end = starts[feature + 1]; index < end; index++)
                        row[columns[index]] += parameters[index];
                }
            }

            _lattice.Complete();
        }

        private void AddGradient(int item, int place, int gold)
        {
            var (data, starts, columns) = (_owner._problem.Data, _owner._layout.Starts, _owner._layout.Columns);
            var (ofItem, total) = (_itemGradient, Gradient);
            _posterior.ColumnGradient(place, gold, ofItem);
            _lattice.Kernels.Scatter(_bundleGradients, data.BundlesOfItem[item], ofItem);
            foreach (var feature in data.FeaturesOfItem[item])
            {
                for (int index = starts[feature], end = starts[feature + 1]; index < end; index++)
                    total[index] += ofItem[columns[index]];
            }
        }
    }
}
