using NerLsp.Crf.Training;

namespace NerLsp.Tagging.Models;

/// <summary>Logistic weights fitted on held-out data.</summary>
/// <param name="Entities">The slope and bias that take the log-odds of a marginal to those of being right.</param>
/// <param name="Findings">The weights that give a finding its confidence, or none if they were not fitted.</param>
internal sealed record Calibration(double[] Entities, double[] Findings)
{
    public static Calibration None { get; } = new([1, 0], []);

    public static double[] InputsFor(double marginal) => [LogisticRegression.Logit(marginal), 1];

    public double EntityProbability(double marginal) =>
        LogisticRegression.Sigmoid(Entities[0] * LogisticRegression.Logit(marginal) + Entities[1]);
}
