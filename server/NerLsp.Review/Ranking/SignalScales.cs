using NerLsp.Review.Signals;

namespace NerLsp.Review.Ranking;

/// <summary>
/// What is usual for each signal in one corpus. Signals count by how far they stand out, so that what is common there, such as
/// two tags side by side in Japanese, weighs little.
/// </summary>
/// <param name="Means">In the order of <see cref="SignalTable.All"/>, like the spreads.</param>
internal sealed record SignalScales(float[] Means, float[] Spreads)
{
    // A signal that hardly varies in the corpus would otherwise be magnified without bound.
    private const double SmallestSpread = 0.03;
    private const float Farthest = 30;

    /// <param name="candidates">Either of tagged places or of untagged ones.</param>
    public static SignalScales Of(IReadOnlyList<RankerExample> candidates)
    {
        var scales = new SignalScales(new float[SignalTable.All.Length], new float[SignalTable.All.Length]);
        for (var signal = 0; signal < SignalTable.All.Length; signal++)
        {
            var values = candidates.Select(candidate => (double)candidate.Signals[signal]).DefaultIfEmpty().ToList();
            var mean = values.Average();
            scales.Means[signal] = (float)mean;
            scales.Spreads[signal] = (float)Math.Max(
                SmallestSpread, Math.Sqrt(values.Average(value => Math.Pow(value - mean, 2))));
        }
        return scales;
    }

    public float[] Standardize(float[] signals)
    {
        var standardized = new float[signals.Length];
        for (var index = 0; index < signals.Length; index++)
            standardized[index] = Math.Clamp((signals[index] - Means[index]) / Spreads[index], -Farthest, Farthest);
        return standardized;
    }
}
