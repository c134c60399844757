using System.Runtime.InteropServices;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Consistency;

/// <summary>
/// Whether some annotation leaves clitics out of its entities, and whether it gives one span two types. Parts of it come
/// and go. Thread-safe.
/// </summary>
internal sealed class TagHabits
{
    private const int LeastCases = 3;
    private const int LeastLettersOfAWord = 4;
    private const int CasesThatAreAlwaysEnough = 10;

    private readonly Lock _lock = new();
    private readonly Dictionary<ulong, int> _wholeNames = [];
    private readonly Dictionary<CutFacts, int> _cuts = [];
    private readonly Dictionary<(string, string), int> _pairsOfTypes = [];
    private Clitics? _clitics;

    public int Tags { get; private set; }

    /// <summary>It stays the same for as long as the answers do.</summary>
    public int Stamp { get; private set; }

    public void Replace(IReadOnlyList<OddTags> gone, IReadOnlyList<OddTags> come)
    {
        if (gone.Count == come.Count && gone.Zip(come).All(pair => pair.First.IsLike(pair.Second))) return;
        lock (_lock)
        {
            foreach (var part in gone) Count(part, step: -1);
            foreach (var part in come) Count(part, step: 1);
            _clitics = null;
            Stamp++;
        }
    }

    public bool Allow(CutFacts cut)
    {
        lock (_lock)
        {
            return Backing(cut) switch
            {
                // Even where endings are left out, a cut is a slip if only the whole word is a name elsewhere.
                < 0 => false,

                // A known name with a whole word right beside it: the text lacks a space, and the tag is right.
                > 0 when cut.Leftover.Length >= LeastLettersOfAWord => true,
                _ =>
                    (_clitics ??= FindClitics()).Known.Contains((cut.IsAtStart, cut.Leftover))
                        || _clitics.SidesWithAny.Contains(cut.IsAtStart),
            };
        }
    }

    /// <param name="types">As <see cref="OddTags.PairOf"/> gives them.</param>
    public bool AllowBoth((string, string) types)
    {
        lock (_lock)
        {
            var all = _pairsOfTypes.Values.Sum();
            return _pairsOfTypes.GetValueOrDefault(types) >= CasesThatAreAlwaysEnough || (all >= LeastCases && all * 100 >= Tags);
        }
    }

    /// <summary>A hash of all its answers for some annotation.</summary>
    public ulong VerdictOn(OddTags part) =>
        part.Cuts.Select(Allow)
            .Concat(part.Pairs.Select(AllowBoth))
            .Aggregate(0UL, (hash, allows) => Hashing.Mix(hash, allows ? 1u : 0));

    private static void Count<TKey>(Dictionary<TKey, int> counts, TKey[] keys, int step)
        where TKey : notnull
    {
        foreach (var key in keys)
        {
            if ((CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _) += step) == 0) counts.Remove(key);
        }
    }

    private void Count(OddTags part, int step)
    {
        Tags += step * part.Tags;
        Count(_wholeNames, part.WholeNames, step);
        Count(_cuts, part.Cuts, step);
        Count(_pairsOfTypes, part.Pairs, step);
    }

    /// <summary>1 if the tagged letters are a name elsewhere, -1 if only the whole word is, else 0.</summary>
    private int Backing(CutFacts cut) => _wholeNames.ContainsKey(cut.Entity) ? 1 : _wholeNames.ContainsKey(cut.Widened) ? -1 : 0;

    private Clitics FindClitics()
    {
        var allCuts = _cuts.Values.Sum();
        var known = _cuts.GroupBy(cuts => (cuts.Key.IsAtStart, cuts.Key.Leftover))
            .Where(AreClitics)
            .Select(alike => alike.Key)
            .ToHashSet();

        // A language with many endings has rare ones too.
        return new(
            known,
            [.. known.CountBy(clitic => clitic.IsAtStart).Where(side => side.Value >= LeastCases).Select(side => side.Key)]);

        // Slips leave out the same last letter again and again too, but what is left of their names stands nowhere alone.
        bool AreClitics(IEnumerable<KeyValuePair<CutFacts, int>> alike)
        {
            var count = alike.Sum(cuts => cuts.Value);
            var backing = alike.Sum(cuts => cuts.Value * Backing(cuts.Key));
            return count >= LeastCases && (backing > 0 || (backing == 0 && (count * 10 >= Tags || count * 2 > allCuts)));
        }
    }

    private sealed record Clitics(HashSet<(bool IsAtStart, string Leftover)> Known, HashSet<bool> SidesWithAny);
}
