using NerLsp.Crf;
using NerLsp.Crf.Training;

namespace NerLsp.Tests.Crf;

public class TrainerTests
{
    /// <summary>The label is the sign of one real-valued feature, unless a binary feature flips it.</summary>
    internal static TrainingProblem SignProblem()
    {
        var (data, labels, random) = (new Dataset { FeatureCount = 2, BundledFeatureCount = 1 }, new List<int>(), new Random(1));
        for (var item = 0; item < 400; item++)
        {
            var value = (random.NextSingle() + 0.2f) * (random.Next(2) * 2 - 1);
            var isForced = random.Next(5) == 0;
            data.Bundles.Add([new(0, value)]);
            data.BundlesOfItem.Add([item]);
            data.FeaturesOfItem.Add(isForced ? [1] : []);
            labels.Add(isForced ? 2 : value > 0 ? 1 : 0);
            if (item % 4 == 3) data.EndSequence();
        }

        return new(data, new([[0], [1], [2]], (_, _) => true), [.. labels], [.. Enumerable.Range(0, 100)]);
    }

    internal static int Errors(TrainingProblem problem, Weights weights)
    {
        var lattice = new Lattice(new Transitions(problem.Graph, weights.Transitions));
        var features = new SequenceFeatures(problem.Data, dropout: 0, new Random(1));
        return problem.Sequences.Sum(sequence =>
        {
            var path = new int[4];
            features.Score(sequence, weights.Features, lattice);
            lattice.BestPath(path);
            return path.Zip(problem.GoldOf(sequence).ToArray()).Count(pair => pair.First != pair.Second);
        });
    }

    [Theory]
    [InlineData("Sgd", false)]
    [InlineData("Adagrad", true)]
    public void Binary_and_real_valued_features_are_learned(string algorithm, bool average)
    {
        var problem = SignProblem();
        var weights = SgdTrainer.Train(
            problem,
            new()
            {
                Algorithm = Enum.Parse<Algorithm>(algorithm),
                Rate = 0.5,
                C2 = 0.01,
                Average = average,
            });
        Assert.Equal(0, Errors(problem, weights));
    }

    [Fact]
    public void A_stronger_penalty_gives_smaller_weights()
    {
        Assert.True(Norm(c2: 10) < Norm(c2: 0.1) / 2);

        static double Norm(double c2) => SgdTrainer.Train(SignProblem(), new() { C2 = c2, Rate = 0.1 }).Features.Sum(Math.Abs);
    }

    [Fact]
    public void Logistic_regression_recovers_the_weights_that_made_the_data()
    {
        var random = new Random(1);
        var examples = Enumerable.Range(0, 20_000)
            .Select(_ => 6 * random.NextDouble() - 3)
            .Select(input => (new[] { input, 1 }, random.NextDouble() < LogisticRegression.Sigmoid(0.7 * input - 1) ? 1.0 : 0))
            .ToList();
        var weights = LogisticRegression.Fit(examples, prior: [5, 5], priorStrength: 0.1);
        Assert.Equal(0.7, weights[0], 0.05);
        Assert.Equal(-1, weights[1], 0.05);
    }
}
