using NerLsp.Crf.Training;
using NerLsp.Review.Signals;

namespace NerLsp.Review.Ranking;

/// <summary>
/// A logistic regression over standardized signals. They are known by name, and one that it lacks counts for nothing.
/// </summary>
internal sealed record RankerWeights(double Bias, Dictionary<string, double> Signals)
{
    // The bias is fitted as a large input, so that the prior hardly holds it back.
    private const double BiasInput = 10;
    private const int Decimals = 4;

    private readonly double[] _inOrder = Array.ConvertAll(SignalTable.All, signal => Signals.GetValueOrDefault(signal.Name));

    public static RankerWeights None { get; } = new(Bias: 0, []);

    /// <param name="weights">As <see cref="ToArray"/> gives them.</param>
    public static RankerWeights FromArray(double[] weights) => new(
        Math.Round(weights[^1] * BiasInput, Decimals),
        SignalTable.All.Zip(weights).ToDictionary(pair => pair.First.Name, pair => Math.Round(pair.Second, Decimals)));

    /// <summary>In the order of <see cref="SignalTable.All"/>, with the bias last.</summary>
    public double[] ToArray() => [.. _inOrder, Bias / BiasInput];

    public double ScoreOf(float[] standardized)
    {
        var score = Bias;
        for (var index = 0; index < standardized.Length; index++) score += _inOrder[index] * standardized[index];
        return score;
    }

    /// <summary>Moves these weights as far as the examples justify.</summary>
    /// <param name="examples">With standardized signals.</param>
    /// <param name="inertia">The strength of the prior, in units of example weight.</param>
    public RankerWeights FittedTo(List<RankerExample> examples, double inertia) => FromArray(LogisticRegression.Fit(
        examples.ConvertAll(example => ((double[])[.. example.Signals, BiasInput], example.Outcome)),
        ToArray(),
        inertia,
        examples.ConvertAll(example => example.Weight)));
}
