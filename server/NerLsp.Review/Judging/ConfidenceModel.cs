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
    private static readonly Dictionary<SlipTerm, double> Defaults = new()
    {
        [SlipTerm.InsertPrior] = -4.5,
        [SlipTerm.InsertGain] = 2.2,
        [SlipTerm.InsertMarginal] = 0.1,
        [SlipTerm.UnwrapPrior] = -7.0,
        [SlipTerm.UnwrapGain] = 1.2,
        [SlipTerm.UnwrapMarginal] = 0.4,
        [SlipTerm.RetypePrior] = -6.0,
        [SlipTerm.RetypeGain] = 2.4,
        [SlipTerm.RetypeMarginal] = 0.0,
        [SlipTerm.MovePrior] = -6.5,
        [SlipTerm.MoveGain] = 2.4,
        [SlipTerm.MoveMarginal] = 0.1,
        [SlipTerm.RewritePrior] = -6.0,
        [SlipTerm.RewriteGain] = 1.5,
        [SlipTerm.RewriteMarginal] = 0.1,
        [SlipTerm.PrecedentPrior] = -3.2,
        [SlipTerm.PrecedentGain] = 1.2,
        [SlipTerm.PrecedentMarginal] = 0.0,
        [SlipTerm.DocumentForNewTag] = 1.2,
        [SlipTerm.DocumentAgainstNewTag] = -0.2,
        [SlipTerm.CorpusForNewTag] = 0.3,
        [SlipTerm.CorpusAgainstNewTag] = -0.8,
        [SlipTerm.DocumentForOldTag] = -1.0,
        [SlipTerm.DocumentAgainstOldTag] = 0.8,
        [SlipTerm.CorpusForOldTag] = -0.5,
        [SlipTerm.CorpusAgainstOldTag] = 0.6,
        [SlipTerm.UnwrapsLowerCase] = 2.0,
    };

    private static readonly SlipTerm[] Priors =
        [
            SlipTerm.InsertPrior,
            SlipTerm.UnwrapPrior,
            SlipTerm.RetypePrior,
            SlipTerm.MovePrior,
            SlipTerm.RewritePrior,
            SlipTerm.PrecedentPrior,
        ];

    private readonly double[] _weights = calibration.Findings.Length == SlipTerms.Count ? calibration.Findings : DefaultWeights;

    /// <summary>Where fitting starts, and what a corpus too small for fitting keeps.</summary>
    public static double[] DefaultWeights { get; } = Array.ConvertAll(Enum.GetValues<SlipTerm>(), term => Defaults[term]);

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
    /// <param name="terms">The context still counts, through the model's gain, but gently.</param>
    public static double OfMajority(Votes votes, double[] terms)
    {
        if (votes.For < LeastMajority || !votes.AreNearlyUnanimous) return 0;

        const double slipRate = 0.03;
        const double contextWeight = 0.2;

        // Most names have one treatment, so a second one starts with a small part of a vote.
        const double unseenVote = 0.15;
        var odds = slipRate * votes.For / (votes.Against + unseenVote);
        return LogisticRegression.Sigmoid(Math.Log(odds) + contextWeight * terms[(int)SlipTerm.PrecedentGain]);
    }

    public double Of(double[] terms) => LogisticRegression.Sigmoid(LogisticRegression.Dot(_weights, terms));
}
