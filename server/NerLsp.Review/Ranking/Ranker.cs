using System.Numerics.Tensors;
using NerLsp.Crf.Training;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Ranking;

/// <summary>How the signals of one kind of place are scored in one corpus.</summary>
internal sealed record Scoring(SignalScales Scales, RankerWeights Weights);

/// <summary>Turns signals into a confidence, in one corpus.</summary>
/// <param name="Corrections">From a score to the log-odds of a mistake, in a corpus that was annotated with care.</param>
/// <param name="Slips">From a score to the logarithm of the chance of a plain slip, if slips were as common as simulated.</param>
/// <param name="SlipShare">How common they are in this corpus, beside that.</param>
/// <param name="Regularity">
/// 1 where the model's doubts are few and sure, so that its own confidence holds; 0 in most corpora.
/// </param>
internal sealed record Ranker(
    Scoring Tagged, Scoring Untagged, OddsLine Corrections, OddsLine Slips, double SlipShare, double Regularity)
{
    private const float FarthestCue = 6;

    // Where a model hardly errs, a tag that it agrees with and has no rival for is nearly always right.
    private const double MostDiscount = 0.9;

    /// <param name="candidate">With its signals.</param>
    public Candidate Rate(Candidate candidate)
    {
        var (scales, weights) = candidate.Correction.ChangesATag ? Tagged : Untagged;
        var standardized = scales.Standardize(candidate.Signals);
        var confidence = ConfidenceOf(weights.ScoreOf(standardized));
        if (candidate.IsPreferred) confidence = Math.Max(confidence, Regularity * candidate.Confidence);
        else if (candidate.Correction.Kind == CorrectionKind.Unwrap) confidence *= 1 - MostDiscount * Regularity;
        // One decision on a very rare signal must not outweigh all others.
        TensorPrimitives.Clamp(standardized, -FarthestCue, FarthestCue, standardized);
        return candidate with { Signals = [], Cues = standardized, Confidence = confidence };
    }

    public double ScoreOf(RankerExample example)
    {
        var (scales, weights) = example.IsTagged ? Tagged : Untagged;
        return weights.ScoreOf(scales.Standardize(example.Signals));
    }

    /// <summary>The tags are right only if neither kind of mistake was made.</summary>
    public double ConfidenceOf(double score)
    {
        // Some doubt is always left, so that the surest findings still have an order.
        const double surestSlip = 0.97;
        var slip = Math.Min(surestSlip, 1 - Math.Exp(-SlipShare * Math.Exp(Math.Min(Slips.At(score), 30))));
        return 1 - (1 - LogisticRegression.Sigmoid(Corrections.At(score))) * (1 - slip);
    }
}
