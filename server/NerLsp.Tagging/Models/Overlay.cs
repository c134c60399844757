using NerLsp.Crf.Simd;

namespace NerLsp.Tagging.Models;

/// <summary>Weights learned from a person's decisions, added to those of a chain. An update makes a new overlay.</summary>
internal sealed class Overlay
{
    // For each feature: its weights, and the sum of each change to them times the number of updates before it.
    private readonly Dictionary<uint, (float[] Weights, float[] TimedChanges)> _rows;
    private readonly int _updates;

    private Overlay(Dictionary<uint, (float[], float[])> rows, int updates) => (_rows, _updates) = (rows, updates);

    public static Overlay Empty { get; } = new([], 0);

    public bool IsEmpty => _rows.Count == 0;

    /// <param name="changes">
    /// A feature that is averaged counts with the mean of its weights over all updates, which damps what one odd decision
    /// does to features that many words share. The others count in full at once.
    /// </param>
    public Overlay With(IEnumerable<(uint Key, float[] Change, bool IsAveraged)> changes)
    {
        var rows = new Dictionary<uint, (float[], float[])>(_rows);
        foreach (var (key, change, isAveraged) in changes)
        {
            var (weights, timed) = _rows.TryGetValue(key, out var old)
                ? (old.Weights.ToArray(), old.TimedChanges.ToArray())
                : (new float[change.Length], new float[change.Length]);
            Kernels.Widest.Add(weights, change);
            if (isAveraged) Kernels.Widest.Scatter(timed, [new ScaledRow(0, _updates + 1)], change);
            rows[key] = (weights, timed);
        }

        return new(rows, _updates + 1);
    }

    public void AddTo(Span<float> scores, uint key, float value)
    {
        if (!_rows.TryGetValue(key, out var row)) return;
        Kernels.Widest.Scatter(scores, [new ScaledRow(0, value)], row.Weights);
        Kernels.Widest.Scatter(scores, [new ScaledRow(0, -value / (_updates + 1))], row.TimedChanges);
    }
}
