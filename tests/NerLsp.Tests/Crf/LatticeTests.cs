using NerLsp.Crf;
using NerLsp.Crf.Simd;
using NerLsp.Crf.Training;

namespace NerLsp.Tests.Crf;

public class LatticeTests
{
    // Every vector width runs on every CPU, and the label counts cover one to five 512-bit vectors.
    public static TheoryData<int, int, int, bool> Shapes()
    {
        var shapes = new TheoryData<int, int, int, bool>();
        foreach (var bits in new[] { 128, 256, 512 })
        {
            foreach (var (labels, length) in new[] { (3, 1), (4, 6), (17, 3), (40, 2), (70, 2) })
                shapes.Add(bits, labels, length, labels % 2 == 0);
        }

        return shapes;
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Partition_function_best_path_and_marginals_equal_brute_force(int bits, int labels, int length, bool shared)
    {
        var chain = new RandomChain(RandomChain.GraphOf(labels, shared), length, seed: labels, bits);
        var path = new int[length];
        chain.Lattice.BestPath(path);
        var posterior = new Posterior(chain.Lattice);

        Assert.Equal(chain.Paths.MaxBy(chain.Score), path);
        Assert.Equal(chain.Score(path), chain.Lattice.ScoreOf(path), 1e-4);
        Assert.Equal(chain.LogPartition, posterior.Compute(), 1e-4);
        for (var item = 0; item < length; item++)
        {
            for (var label = 0; label < labels; label += 1 + labels / 8)
                Assert.Equal(chain.Probability(other => other[item] == label), posterior.Marginal(item, label), 1e-5);
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void The_twenty_best_paths_equal_brute_force(int bits, int labels, int length, bool shared)
    {
        var chain = new RandomChain(RandomChain.GraphOf(labels, shared), length, seed: labels, bits);
        var found = NBest.Of(chain.Lattice, 20);

        Assert.Equal(chain.Paths.OrderByDescending(chain.Score).Take(20), found.Select(best => best.Path));
        Assert.All(found, best => Assert.Equal(chain.Score(best.Path), best.Score, 1e-4));
    }

    [Theory]
    [InlineData(128, false)]
    [InlineData(256, true)]
    [InlineData(512, true)]
    public void The_gradient_equals_finite_differences(int bits, bool shared)
    {
        var chain = new RandomChain(RandomChain.GraphOf(5, shared), length: 4, seed: 3, bits);
        var (graph, gold) = (chain.Graph, chain.Paths[chain.Paths.Count / 2]);
        var posterior = new Posterior(chain.Lattice);
        posterior.Compute();
        var (columns, transitions) = (new float[chain.Columns.Length], new float[graph.TransitionCount]);
        for (var item = 0; item < gold.Length; item++)
            posterior.ColumnGradient(item, gold[item], columns.AsSpan(item * graph.Width, graph.Width));
        var sum = new TransitionGradient(chain.Lattice.Transitions);
        sum.Add(posterior, gold);
        sum.Take(transitions);

        for (var index = 0; index < columns.Length; index++) Assert.Equal(Slope(chain.Columns, index), columns[index], 1e-3);
        for (var index = 0; index < transitions.Length; index++)
            Assert.Equal(Slope(chain.TransitionWeights, index), transitions[index], 1e-3);

        double Slope(float[] weights, int index)
        {
            const float step = 1f / 128;
            var original = weights[index];
            weights[index] = original + step;
            var above = chain.LogPartition - chain.Score(gold);
            weights[index] = original - step;
            var below = chain.LogPartition - chain.Score(gold);
            weights[index] = original;
            return (above - below) / (2 * step);
        }
    }

    [Theory]
    [InlineData(128)]
    [InlineData(512)]
    public void Passing_over_negligible_labels_hardly_changes_the_gradient(int bits)
    {
        var chain = new RandomChain(RandomChain.GraphOf(40, shared: true), length: 3, seed: 3, bits, spread: 6);
        Assert.All(Gradient(negligible: 0).Zip(Gradient(negligible: 3e-6f)), pair => Assert.Equal(pair.First, pair.Second, 2e-3));

        float[] Gradient(float negligible)
        {
            var (posterior, sum) = (new Posterior(chain.Lattice, negligible), new TransitionGradient(chain.Lattice.Transitions));
            var (columns, transitions) = (new float[chain.Graph.Width], new float[chain.Graph.TransitionCount]);
            posterior.Compute();
            posterior.ColumnGradient(1, chain.Paths[0][1], columns);
            sum.Add(posterior, chain.Paths[0]);
            sum.Take(transitions);
            return [.. columns, .. transitions];
        }
    }

    [Fact]
    public void A_label_that_is_passed_over_too_soon_is_taken_up_again()
    {
        var graph = new LabelGraph([[0], [1], [2]], (from, to) => to != 2 || from == 1);
        var lattice = new Lattice(new Transitions(graph, new float[graph.TransitionCount]));
        var scores = lattice.Begin(2);
        (scores[1], scores[graph.Width + 2]) = (-15, 25);
        var posterior = new Posterior(lattice, negligible: 3e-5f);
        posterior.Compute();
        Assert.Equal(1, posterior.Marginal(0, 1), 1e-3);
    }

    [Fact]
    public void Marginals_of_a_long_sequence_with_extreme_scores_sum_to_one()
    {
        var graph = RandomChain.GraphOf(20, shared: false);
        var lattice = new Lattice(new Transitions(graph, new float[graph.TransitionCount]));
        var random = new Random(1);
        foreach (ref var score in lattice.Begin(3000)) score = random.Next(-300, 300);
        var posterior = new Posterior(lattice);

        Assert.True(double.IsFinite(posterior.Compute()));
        for (var item = 0; item < lattice.Length; item++) Assert.Equal(1, posterior.Marginals(item).ToArray().Sum(), 1e-2);
    }

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Quantised_rows_add_up_to_the_original_weights(int bits)
    {
        var random = new Random(2);
        var matrix = Enumerable.Range(0, 3 * 32).Select(_ => random.NextSingle() - 0.5f).ToArray();
        var weights = QuantizedWeights.From(matrix, 32, keys: [10, 18, 26], frequencies: [1, 1, 1], maxRows: 3);
        var sums = new float[64];
        weights.AddTo(
            sums,
            [QuantizedWeights.Sought(key: 34, value: 1, target: 0), QuantizedWeights.Sought(key: 26, value: 2, target: 1)],
            Kernels.OfWidth(bits));

        Assert.Equal(new float[32], sums[..32]);
        for (var column = 0; column < 32; column++) Assert.Equal(2 * matrix[64 + column], sums[32 + column], 0.005);
    }
}
