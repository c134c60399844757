using System.Collections.Concurrent;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Judging;

/// <summary>
/// What the folds made of their held-out sentences while they were calibrated. Each is handed out once. Thread-safe.
/// </summary>
internal sealed class EarlierReadings(IEnumerable<SentenceMemo> memos)
{
    // Calibrating makes a new model of the same chains.
    private readonly ConcurrentDictionary<(IReadOnlyList<Chain>, string), Reading> _readings = new(
        memos.Select(memo => KeyValuePair.Create((memo.Model.Chains, memo.Text), memo.Reading)).DistinctBy(pair => pair.Key));

    public Reading? Take(Model model, string sentence) =>
        _readings.TryRemove((model.Chains, sentence), out var reading) ? reading : null;
}
