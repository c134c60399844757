using NerLsp.Crf.Training;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Judging;

/// <summary>
/// The probability that the annotation is wrong, given a correction. By Bayes' rule its log-odds are the model's
/// log-odds for the correction, plus those of an annotator making that slip, plus what the other mentions of the same
/// words say. A CRF is too sure of itself, so the terms are weighted, and the weights are fitted on held-out data.
/// </summary>
internal sealed class ConfidenceModel(Calibration calibration)
{
    private const int InputsPerKind = 3;
    private const int LeastMajority = 4;

    // A correction that only precedents ask for has the row after those of the kinds.
    private const int PrecedentRow = 5;
    private const int FirstVote = (PrecedentRow + 1) * InputsPerKind;

    private readonly double[] _weights =
        calibration.Findings.Length == DefaultWeights.Length ? calibration.Findings : DefaultWeights;

    /// <summary>Where fitting starts, and what a corpus too small for fitting keeps.</summary>
    public static double[] DefaultWeights { get; } =
    [
        // The slip's prior, the gain, the correction's marginal.
        -4.5, 2.2, 0.1, // Insert
        -7.0, 1.2, 0.4, // Unwrap
        -6.0, 2.4, 0.0, // Retype
        -6.5, 2.4, 0.1, // Move
        -6.0, 1.5, 0.1, // Rewrite
        -3.2, 1.2, 0.0, // Precedent

        // Votes for and against in the document, then in the corpus.
        +1.2, -0.2, +0.3, -0.8, // on the new tag
        -1.0, +0.8, -0.5, +0.6, // on the old tag

        // The tag to unwrap has only lower-case words. A real name that the model misses seldom does.
        +2.0,
    ];

    /// <param name="gain">The model's log-odds for the corrected sentence against the given one.</param>
    public static double[] InputsFor(Correction correction, double gain, Reading reading)
    {
        var inputs = new double[DefaultWeights.Length];
        var first = (gain > 0 ? (int)correction.Kind : PrecedentRow) * InputsPerKind;
        var marginal =
            correction.Added.Length > 0
                ? correction.Added.Max(reading.MarginalOf)
                : 1 - reading.MarginalOf(correction.Removed[0]);

        // The root tames the largest gains, which grow with a name's length more than with the evidence.
        inputs[first] = 1;
        inputs[first + 1] = Math.CopySign(Math.Sqrt(Math.Abs(gain)), gain);
        inputs[first + 2] = gain > 0 ? LogisticRegression.Logit(marginal, margin: 1e-3) : 0;
        if (gain > 0 && correction is { Kind: CorrectionKind.Unwrap, Tokens: var tokens })
            inputs[^1] = reading.IsLowerCase.AsSpan(tokens.Start..tokens.End).Contains(false) ? 0 : 1;
        return inputs;
    }

    public static double[] WithVotes(
        double[] inputs, (Votes InDocument, Votes InCorpus) onNew, (Votes InDocument, Votes InCorpus) onOld)
    {
        var all = inputs.ToArray();
        ReadOnlySpan<Votes> votes = [onNew.InDocument, onNew.InCorpus, onOld.InDocument, onOld.InCorpus];
        for (var index = 0; index < votes.Length; index++)
        {
            // The first few votes say the most, and each counts for less when the places disagree among themselves.
            var (inFavour, against) = votes[index];
            var strength = Math.Log(1 + Math.Min(inFavour + against, 20)) / Math.Max(1, inFavour + against);
            (all[FirstVote + 2 * index], all[FirstVote + 2 * index + 1]) = (inFavour * strength, against * strength);
        }

        return all;
    }

    /// <summary>The weights for a corpus with some multiple of the mistakes.</summary>
    public static double[] WithPriorScaled(double[] weights, double factor) =>
        [
            .. weights.Select(
                (weight, index) => index < FirstVote && index % InputsPerKind == 0 ? weight + Math.Log(factor) : weight),
        ];

    /// <summary>
    /// What a near-unanimous majority is worth by its count alone. The weights were fitted where the model knows the
    /// corpus's rules, and would overrule any majority for a name or a rule that is new to it.
    /// </summary>
    /// <param name="inputs">The context still counts, through the model's gain, but gently.</param>
    public static double OfMajority(Votes votes, double[] inputs)
    {
        if (votes.For < LeastMajority || votes.Against * 10 > votes.For) return 0;

        // Most names have one treatment, so a second one starts with a small part of a vote.
        const double slipRate = 0.03, unseenVote = 0.15, contextWeight = 0.2;
        var odds = slipRate * votes.For / (votes.Against + unseenVote);
        return LogisticRegression.Sigmoid(Math.Log(odds) + contextWeight * inputs[PrecedentRow * InputsPerKind + 1]);
    }

    public double Of(double[] inputs) => LogisticRegression.Sigmoid(LogisticRegression.Dot(_weights, inputs));
}
