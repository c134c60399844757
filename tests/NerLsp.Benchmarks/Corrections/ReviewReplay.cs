using NerLsp.Corpus.Text;
using NerLsp.Review.Decisions;
using NerLsp.Review.Findings;
using NerLsp.Review.Ranking;

namespace NerLsp.Benchmarks.Corrections;

/// <summary>
/// A reviewer who agrees with the correctors goes down the list, which is ranked again after every ten decisions.
/// </summary>
internal static class ReviewReplay
{
    public const int Looks = 200;
    private const int DecisionsPerRound = 10;

    /// <param name="reviews">One for each document.</param>
    /// <returns>The number of mistakes that the reviewer meets.</returns>
    public static int Yield(List<FileReview> reviews, CorrectedCorpus corpus)
    {
        var decisions = new List<Decision>();
        var seen = new HashSet<(int, TextRange)>();
        var met = new HashSet<(int, TextRange)>();
        while (decisions.Count < Looks)
        {
            var teaching = new Teaching(decisions);
            var ranked = Found.In(reviews.Select(
                review => review.RankedWith(review.Options with { Teaching = teaching })));
            foreach (var found in ranked.Where(found => seen.Add((found.Document, found.Alarm.Range))).Take(DecisionsPerRound))
            {
                var touched = corpus.Mistakes[found.Document].FindAll(mistake => mistake.Overlaps(found.Alarm.Range));
                var acceptance = found.Review.AcceptanceOf(found.Finding)!;
                decisions.Add(touched.Count > 0 ? acceptance : acceptance.Reversed());
                met.UnionWith(touched.Select(mistake => (found.Document, mistake)).Except(met).Take(1));
            }
        }
        return met.Count;
    }
}
