using NerLsp.Crf.Training;

namespace NerLsp.Review.Ranking;

/// <summary>Log-odds as a straight line over a score.</summary>
internal readonly record struct OddsLine(double Slope, double Offset)
{
    public static OddsLine Fit(List<(double Score, double Outcome, double Weight)> examples)
    {
        var fitted = LogisticRegression.Fit(
            examples.ConvertAll(example => (new[] { example.Score, 1 }, example.Outcome)),
            prior: [1, 0],
            priorStrength: 1,
            examples.ConvertAll(example => example.Weight));
        return new(Math.Round(fitted[0], 4), Math.Round(fitted[1], 4));
    }

    public double At(double score) => Slope * score + Offset;
}
