namespace NerLsp.Benchmarks;

internal static class Reliability
{
    /// <summary>
    /// Expected calibration error: the gap between stated probability and hit rate, averaged over ten equal bins by their
    /// size.
    /// </summary>
    public static double Error(IEnumerable<(double Probability, bool IsHit)> outcomes)
    {
        var bins = outcomes.GroupBy(outcome => Math.Min(9, (int)(10 * outcome.Probability))).ToList();
        return bins.Sum(bin => Math.Abs(bin.Sum(outcome => outcome.Probability - (outcome.IsHit ? 1 : 0))))
            / bins.Sum(bin => bin.Count());
    }
}
