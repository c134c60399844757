namespace NerLsp.Review.Ranking;

/// <summary>The candidates of a corpus that people corrected later.</summary>
/// <param name="Candidates">Their outcomes say what the correctors did.</param>
internal sealed record CorrectedCandidates(RankerAdaptation Adaptation, List<RankerExample> Candidates, int Mistakes);

/// <summary>Fits the ranker that ships.</summary>
internal static class RankerFitting
{
    // Corpora differ more than they are alike, so no signal may gain much weight from one.
    private const double Inertia = 300;
    private const double UsualMistakes = 200;

    // Confidence is fitted where people look.
    private const int TopCandidates = 1000;

    public static ShippedRanker Fit(IReadOnlyList<CorrectedCandidates> corpora)
    {
        var examples = corpora.SelectMany(corpus => corpus.Candidates.Select(candidate =>
            corpus.Adaptation.Standardize(candidate) with { Weight = Math.Sqrt(UsualMistakes / corpus.Mistakes) })).ToList();
        var uncalibrated = new ShippedRanker(
            ShippedRanker.CurrentVersion,
            RankerWeights.None.FittedTo(examples.FindAll(example => example.IsTagged), Inertia),
            RankerWeights.None.FittedTo(examples.FindAll(example => !example.IsTagged), Inertia),
            Confidence: default);
        return uncalibrated with { Confidence = OddsLine.Fit([.. corpora.SelectMany(corpus => TopOf(corpus, uncalibrated))]) };
    }

    private static IEnumerable<(double Score, double Outcome, double Weight)> TopOf(
        CorrectedCandidates corpus, ShippedRanker shipped)
    {
        var ranker = corpus.Adaptation.Of(shipped);
        return corpus.Candidates.Select(candidate => (Score: ranker.ScoreOf(candidate), candidate.Outcome > 0 ? 1.0 : 0, 1.0))
            .OrderByDescending(candidate => candidate.Score)
            .Take(TopCandidates);
    }
}
