using System.Collections.Concurrent;
using NerLsp.Review.Ranking;

namespace NerLsp.Benchmarks.Corrections;

/// <summary>How well an audit ranks what people later corrected, and the fitting of the ranker on that.</summary>
internal static class CorrectionsBenchmark
{
    private static readonly double[] Bands = [0.9, 0.7, 0.5, 0.35, 0.25, 0.1];

    /// <summary>Scores each corpus with a ranker that was fitted on the others.</summary>
    /// <param name="rankerPath">If given, gets the ranker that is fitted on all.</param>
    public static void Run(List<CorrectedCorpus> corpora, string work, string? rankerPath)
    {
        var audits = InParallel(corpora, corpus => new AuditedCorpus(corpus, work));
        if (rankerPath is not null) File.WriteAllText(rankerPath, FitOn(audits).ToJson() + "\n");
        var scores = InParallel(audits, heldOut =>
            CorrectionsScore.Of(heldOut.Corpus, heldOut.AuditWith(FitOn(audits.Where(other => other != heldOut)))));

        Console.WriteLine(
            "set                mistakes     AP  top 50  reach  yield  fixed order  own fix  listed  expected  real");
        foreach (var (corpus, score) in corpora.Zip(scores)) Print(corpus.Name, [score]);
        Print("mean", scores);

        Console.WriteLine("confidence  findings  share that touches a correction");
        var outcomes = scores.SelectMany(score => score.Outcomes)
            .ToLookup(outcome => Array.Find(Bands, least => outcome.Confidence >= least), outcome => outcome.Touches ? 1.0 : 0);
        foreach (var least in Bands)
            Console.WriteLine($"from {least:F2}  {outcomes[least].Count(),9}  {outcomes[least].DefaultIfEmpty().Average():F2}");
        Console.WriteLine(
            $"safe fixes: {scores.Sum(score => score.SafeFixes.Count)}, "
            + $"of which {scores.Sum(score => score.SafeFixes.Count(isOwn => isOwn))} are the correctors' own");
    }

    private static ShippedRanker FitOn(IEnumerable<AuditedCorpus> audits) =>
        RankerFitting.Fit([.. audits.Select(audit => audit.Candidates)]);

    /// <summary>One at a time for each thread, since the corpora differ much in size.</summary>
    private static List<TResult> InParallel<T, TResult>(List<T> items, Func<T, TResult> work) =>
        [.. Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering).AsParallel().AsOrdered().Select(work)];

    private static void Print(string name, List<CorrectionsScore> scores) => Console.WriteLine(
        $"{name,-18} {scores.Average(score => score.Mistakes),8:F0}  {scores.Average(score => score.AveragePrecision),5:F3}"
        + $"  {scores.Average(score => score.Top50),6:F2}  {scores.Average(score => score.Reach),5:F2}"
        + $"  {scores.Average(score => score.Yield),5:F0}  {scores.Average(score => score.FixedYield),11:F0}"
        + $"  {scores.Average(score => score.OwnFixes),7:F2}  {scores.Average(score => score.Listed.Count),6:F0}"
        + $"  {scores.Average(score => score.Listed.Sum(outcome => outcome.Confidence)),8:F0}"
        + $"  {scores.Average(score => score.Listed.Count(outcome => outcome.Touches)),4:F0}");
}
