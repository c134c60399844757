using NerLsp.Crf.Training;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Decoding;

namespace NerLsp.Review.Judging;

/// <summary>Measures a correction.</summary>
internal static class SlipTerms
{
    // The first few votes say the most.
    private const int MostVotes = 20;

    public static int Count { get; } = Enum.GetValues<SlipTerm>().Length;

    /// <param name="gain">The model's log-odds for the corrected sentence against the given one.</param>
    public static double[] OfModel(Correction correction, double gain, Reading reading)
    {
        var terms = new double[Count];
        var ofKind = OfKind(gain > 0 ? correction.Kind : null);
        terms[(int)ofKind.Prior] = 1;

        // The root tames the largest gains, which grow with a name's length more than with the evidence.
        terms[(int)ofKind.Gain] = Math.CopySign(Math.Sqrt(Math.Abs(gain)), gain);
        if (gain <= 0) return terms;

        var marginal = correction.Added.Length > 0
            ? correction.Added.Max(reading.MarginalOf)
            : 1 - reading.MarginalOf(correction.Removed[0]);
        terms[(int)ofKind.Marginal] = LogisticRegression.Logit(marginal, margin: 1e-3);

        var isLowerCase = !reading.IsLowerCase.AsSpan(correction.Tokens.Start..correction.Tokens.End).Contains(false);
        if (correction.Kind == CorrectionKind.Unwrap && isLowerCase) terms[(int)SlipTerm.UnwrapsLowerCase] = 1;
        return terms;
    }

    public static double[] WithVotes(
        double[] ofModel, (Votes InDocument, Votes InCorpus) onNew, (Votes InDocument, Votes InCorpus) onOld)
    {
        var terms = ofModel.ToArray();
        Set(onNew.InDocument, SlipTerm.DocumentForNewTag, SlipTerm.DocumentAgainstNewTag);
        Set(onNew.InCorpus, SlipTerm.CorpusForNewTag, SlipTerm.CorpusAgainstNewTag);
        Set(onOld.InDocument, SlipTerm.DocumentForOldTag, SlipTerm.DocumentAgainstOldTag);
        Set(onOld.InCorpus, SlipTerm.CorpusForOldTag, SlipTerm.CorpusAgainstOldTag);
        return terms;

        // Each vote counts for less when the places disagree among themselves.
        void Set(Votes votes, SlipTerm inFavour, SlipTerm against)
        {
            var all = votes.For + votes.Against;
            var strength = Math.Log(1 + Math.Min(all, MostVotes)) / Math.Max(1, all);
            terms[(int)inFavour] = votes.For * strength;
            terms[(int)against] = votes.Against * strength;
        }
    }

    /// <param name="kind">Null for a correction that the model is against.</param>
    private static (SlipTerm Prior, SlipTerm Gain, SlipTerm Marginal) OfKind(CorrectionKind? kind) => kind switch
    {
        null => (SlipTerm.PrecedentPrior, SlipTerm.PrecedentGain, SlipTerm.PrecedentMarginal),
        CorrectionKind.Insert => (SlipTerm.InsertPrior, SlipTerm.InsertGain, SlipTerm.InsertMarginal),
        CorrectionKind.Unwrap => (SlipTerm.UnwrapPrior, SlipTerm.UnwrapGain, SlipTerm.UnwrapMarginal),
        CorrectionKind.Retype => (SlipTerm.RetypePrior, SlipTerm.RetypeGain, SlipTerm.RetypeMarginal),
        CorrectionKind.Move => (SlipTerm.MovePrior, SlipTerm.MoveGain, SlipTerm.MoveMarginal),
        _ => (SlipTerm.RewritePrior, SlipTerm.RewriteGain, SlipTerm.RewriteMarginal),
    };
}
