using NerLsp.Crf.Training;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Decoding;

namespace NerLsp.Review.Judging;

/// <summary>Measures a correction.</summary>
internal static class Signals
{
    // The first few votes say the most.
    private const int MostVotes = 20;

    public static int Count { get; } = Enum.GetValues<Signal>().Length;

    /// <param name="gain">The model's log-odds for the corrected sentence against the given one.</param>
    public static double[] OfModel(Correction correction, double gain, Reading reading)
    {
        var signals = new double[Count];
        var ofKind = OfKind(gain > 0 ? correction.Kind : null);
        signals[(int)ofKind.Prior] = 1;

        // The root tames the largest gains, which grow with a name's length more than with the evidence.
        signals[(int)ofKind.Gain] = Math.CopySign(Math.Sqrt(Math.Abs(gain)), gain);
        if (gain <= 0) return signals;

        var marginal = correction.Added.Length > 0
            ? correction.Added.Max(reading.MarginalOf)
            : 1 - reading.MarginalOf(correction.Removed[0]);
        signals[(int)ofKind.Marginal] = LogisticRegression.Logit(marginal, margin: 1e-3);

        var isLowerCase = !reading.IsLowerCase.AsSpan(correction.Tokens.Start..correction.Tokens.End).Contains(false);
        if (correction.Kind == CorrectionKind.Unwrap && isLowerCase) signals[(int)Signal.UnwrapsLowerCase] = 1;
        return signals;
    }

    public static double[] WithVotes(
        double[] ofModel, (Votes InDocument, Votes InCorpus) onNew, (Votes InDocument, Votes InCorpus) onOld)
    {
        var signals = ofModel.ToArray();
        Set(onNew.InDocument, Signal.DocumentForNewTag, Signal.DocumentAgainstNewTag);
        Set(onNew.InCorpus, Signal.CorpusForNewTag, Signal.CorpusAgainstNewTag);
        Set(onOld.InDocument, Signal.DocumentForOldTag, Signal.DocumentAgainstOldTag);
        Set(onOld.InCorpus, Signal.CorpusForOldTag, Signal.CorpusAgainstOldTag);
        return signals;

        // Each vote counts for less when the places disagree among themselves.
        void Set(Votes votes, Signal inFavour, Signal against)
        {
            var all = votes.For + votes.Against;
            var strength = Math.Log(1 + Math.Min(all, MostVotes)) / Math.Max(1, all);
            signals[(int)inFavour] = votes.For * strength;
            signals[(int)against] = votes.Against * strength;
        }
    }

    /// <param name="kind">Null for a correction that the model is against.</param>
    private static (Signal Prior, Signal Gain, Signal Marginal) OfKind(CorrectionKind? kind) => kind switch
    {
        null => (Signal.PrecedentPrior, Signal.PrecedentGain, Signal.PrecedentMarginal),
        CorrectionKind.Insert => (Signal.InsertPrior, Signal.InsertGain, Signal.InsertMarginal),
        CorrectionKind.Unwrap => (Signal.UnwrapPrior, Signal.UnwrapGain, Signal.UnwrapMarginal),
        CorrectionKind.Retype => (Signal.RetypePrior, Signal.RetypeGain, Signal.RetypeMarginal),
        CorrectionKind.Move => (Signal.MovePrior, Signal.MoveGain, Signal.MoveMarginal),
        _ => (Signal.RewritePrior, Signal.RewriteGain, Signal.RewriteMarginal),
    };
}
