using NerLsp.Corpus.Text;

namespace NerLsp.Benchmarks.Detection;

/// <param name="Range">In the document's plain text.</param>
internal readonly record struct Alarm(int Document, TextRange Range, double Confidence);

/// <summary>Alarms in order of confidence. One counts when it overlaps a damage that no higher alarm has claimed.</summary>
internal sealed class Ranking
{
    private readonly int _damageCount;

    public Ranking(IEnumerable<Alarm> alarms, IReadOnlyList<List<TextRange>> damages)
    {
        _damageCount = damages.Sum(ranges => ranges.Count);
        var unclaimed = damages.Select(ranges => ranges.ToList()).ToList();
        foreach (var alarm in alarms.OrderByDescending(alarm => alarm.Confidence))
        {
            var claimed = unclaimed[alarm.Document].FindIndex(range => range.Overlaps(alarm.Range));
            if (claimed >= 0) unclaimed[alarm.Document].RemoveAt(claimed);
            Outcomes.Add((alarm.Confidence, claimed >= 0));
        }
    }

    public List<(double Confidence, bool IsHit)> Outcomes { get; } = [];

    public double AveragePrecision =>
        Outcomes.Index().Where(ranked => ranked.Item.IsHit).Select((ranked, hits) => (hits + 1.0) / (ranked.Index + 1)).Sum()
        / _damageCount;

    public double RecallAt(double threshold) =>
        (double)Outcomes.Count(outcome => outcome.IsHit && outcome.Confidence >= threshold) / _damageCount;

    public double PrecisionAt(double threshold) =>
        RecallAt(threshold) * _damageCount / Math.Max(1, Outcomes.Count(outcome => outcome.Confidence >= threshold));
}
