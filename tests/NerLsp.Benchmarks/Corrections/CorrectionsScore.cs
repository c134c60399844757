using NerLsp.Review.Findings;

namespace NerLsp.Benchmarks.Corrections;

/// <summary>How one corpus's findings compare with what people corrected.</summary>
/// <param name="OwnFixes">The share of the hits among the first 200 findings whose first fix is the correctors' own.</param>
/// <param name="SafeFixes">For each, whether it is the correctors' own.</param>
internal sealed record CorrectionsScore(
    int Mistakes,
    double AveragePrecision,
    double Top50,
    double Reach,
    int Yield,
    int FixedYield,
    double OwnFixes,
    List<bool> SafeFixes,
    List<(double Confidence, bool Touches)> Outcomes)
{
    public List<(double Confidence, bool Touches)> Listed =>
        Outcomes.FindAll(outcome => outcome.Confidence >= ReviewOptions.DefaultMinConfidence);

    public static CorrectionsScore Of(CorrectedCorpus corpus, List<FileReview> reviews)
    {
        var findings = Found.In(reviews);
        var ranking = new Detection.Ranking(findings.Select(found => found.Alarm), corpus.Mistakes);
        var topHits = findings.Where((_, rank) => rank < ReviewReplay.Looks && ranking.Outcomes[rank].IsHit).ToList();
        return new(
            corpus.Mistakes.Sum(ranges => ranges.Count),
            ranking.AveragePrecision,
            Top50: ranking.Outcomes.Take(50).Count(outcome => outcome.IsHit) / 50.0,
            Reach: ranking.RecallAt(0),
            Yield: ReviewReplay.Yield(reviews, corpus),
            FixedYield: topHits.Count,
            OwnFixes: topHits.Average(hit => IsOwnFix(hit) ? 1.0 : 0),
            SafeFixes: [.. findings.Where(found => found.Finding.IsAutomatic(found.Review.Options)).Select(IsOwnFix)],
            findings.ConvertAll(found => (found.Finding.Confidence, corpus.Touches(found.Alarm))));

        bool IsOwnFix(Found found) => corpus.IsTheirOwnFix(found.Document, found.Review, found.Finding.Changes[0]);
    }
}
