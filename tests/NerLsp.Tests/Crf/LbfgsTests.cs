using NerLsp.Crf.Training;

namespace NerLsp.Tests.Crf;

public class LbfgsTests
{
    [Fact]
    public void The_batch_gradient_equals_finite_differences()
    {
        var objective = new BatchObjective(TrainerTests.SignProblem(), c2: 0.5, threads: 2);
        var random = new Random(1);
        var point = Enumerable.Range(0, objective.Length).Select(_ => random.NextSingle() - 0.5f).ToArray();
        var (gradient, unused) = (new float[point.Length], new float[point.Length]);
        objective.Evaluate(point, gradient);
        for (var index = 0; index < point.Length; index++)
            Assert.Equal((LossAt(index, 0.01f) - LossAt(index, -0.01f)) / 0.02, gradient[index], 0.05);

        double LossAt(int index, float step) =>
            objective.Evaluate([.. point[..index], point[index] + step, .. point[(index + 1)..]], unused);
    }

    // The minimum of Σ scale·(x − centre)²/2 + l1·|x| is the centre, moved towards zero by l1/scale.
    [Theory]
    [InlineData(0, new[] { 3, -2, 0.05f })]
    [InlineData(1, new[] { 2, -1.9f, 0 })]
    public void It_finds_the_known_minimum_and_L1_gives_exact_zeros(float l1, float[] expected)
    {
        (float Centre, float Scale)[] terms = [(3, 1), (-2, 10), (0.05f, 4)];
        var found = new Lbfgs(3, l1, (point, gradient) =>
            Enumerable.Range(0, 3)
                .Sum(index =>
                    (gradient[index] = terms[index].Scale * (point[index] - terms[index].Centre))
                    * (point[index] - terms[index].Centre)
                    / 2.0)).Minimize(100);
        Assert.All(expected.Zip(found), pair => Assert.Equal(pair.First, pair.Second, pair.First == 0 ? 0 : 1e-2));
    }

    [Fact]
    public void The_weights_do_not_depend_on_the_number_of_threads()
    {
        var (problem, options) = (
            TrainerTests.SignProblem(),
            new TrainerOptions
            {
                Algorithm = Algorithm.Lbfgs,
                Epochs = 40,
                C2 = 0.01,
            });
        var weights = Trainer.Train(problem, options, threads: 1);
        Assert.Equal(weights.Features, Trainer.Train(problem, options, threads: 2).Features);
        Assert.Equal(0, TrainerTests.Errors(problem, weights));
    }
}
