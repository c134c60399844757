using NerLsp.Crf.Training;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Judging;

/// <summary>
/// The probability that the annotation is wrong, given a correction. By Bayes' rule its log-odds are the model's
/// log-odds for the correction, plus those of an annotator making that slip, plus what the other mentions of the same
/// words say. A CRF is too sure of itself, so the terms are weighted, and the weights are fitted on held-out data.
/// </summary>
internal sealed class ConfidenceModel(Calibration calibration)
{
    private const int LeastMajority = 4;

    // The priors were set for one wrong tag in twenty, the rate that the calibrator simulates. The calibrator starts from
    // these weights, is drawn back towards them, and stores what it reaches in the model.
    private static readonly Dictionary<Signal, double> Defaults = new()
    {
        [Signal.InsertPrior] = -4.5,
        [Signal.InsertGain] = 2.2,
        [Signal.InsertMarginal] = 0.1,
        [Signal.UnwrapPrior] = -7.0,
        [Signal.UnwrapGain] = 1.2,
        [Signal.UnwrapMarginal] = 0.4,
        [Signal.RetypePrior] = -6.0,
        [Signal.RetypeGain] = 2.4,
        [Signal.RetypeMarginal] = 0.0,
        [Signal.MovePrior] = -6.5,
        [Signal.MoveGain] = 2.4,
        [Signal.MoveMarginal] = 0.1,
        [Signal.RewritePrior] = -6.0,
        [Signal.RewriteGain] = 1.5,
        [Signal.RewriteMarginal] = 0.1,
        [Signal.PrecedentPrior] = -3.2,
        [Signal.PrecedentGain] = 1.2,
        [Signal.PrecedentMarginal] = 0.0,
        [Signal.DocumentForNewTag] = 1.2,
        [Signal.DocumentAgainstNewTag] = -0.2,
        [Signal.CorpusForNewTag] = 0.3,
        [Signal.CorpusAgainstNewTag] = -0.8,
        [Signal.DocumentForOldTag] = -1.0,
        [Signal.DocumentAgainstOldTag] = 0.8,
        [Signal.CorpusForOldTag] = -0.5,
        [Signal.CorpusAgainstOldTag] = 0.6,
        [Signal.UnwrapsLowerCase] = 2.0,
    };

    private static readonly Signal[] Priors =
        [
            Signal.InsertPrior,
            Signal.UnwrapPrior,
            Signal.RetypePrior,
            Signal.MovePrior,
            Signal.RewritePrior,
            Signal.PrecedentPrior,
        ];

    private readonly double[] _weights = calibration.Findings.Length == Signals.Count ? calibration.Findings : DefaultWeights;

    /// <summary>Where fitting starts, and what a corpus too small for fitting keeps.</summary>
    public static double[] DefaultWeights { get; } = Array.ConvertAll(Enum.GetValues<Signal>(), signal => Defaults[signal]);

    /// <summary>The weights for a corpus with some multiple of the mistakes.</summary>
    public static double[] WithPriorScaled(double[] weights, double factor)
    {
        var scaled = weights.ToArray();
        foreach (var prior in Priors) scaled[(int)prior] += Math.Log(factor);
        return scaled;
    }

    /// <summary>
    /// What a near-unanimous majority is worth by its count alone. The weights were fitted where the model knows the
    /// corpus's rules, and would overrule any majority for a name or a rule that is new to it.
    /// </summary>
    /// <param name="signals">The context still counts, through the model's gain, but gently.</param>
    public static double OfMajority(Votes votes, double[] signals)
    {
        if (votes.For < LeastMajority || votes.Against * 10 > votes.For) return 0;

        const double slipRate = 0.03;
        const double contextWeight = 0.2;

        // Most names have one treatment, so a second one starts with a small part of a vote.
        const double unseenVote = 0.15;
        var odds = slipRate * votes.For / (votes.Against + unseenVote);
        return LogisticRegression.Sigmoid(Math.Log(odds) + contextWeight * signals[(int)Signal.PrecedentGain]);
    }

    public double Of(double[] signals) => LogisticRegression.Sigmoid(LogisticRegression.Dot(_weights, signals));
}
