using NerLsp.Corpus.Text;

namespace NerLsp.Corpus;

/// <summary>The types that some annotation uses.</summary>
/// <param name="Spellings">The commonest spelling of each, in the order of the alphabet.</param>
/// <param name="Established">The keys of those that are used too often to be slips for a like one.</param>
internal sealed record CorpusTypes(IReadOnlyList<string> Spellings, IReadOnlySet<string> Established)
{
    private const int LeastUses = 3;

    // One annotator can repeat a slip, but it stays rare beside the type that was meant.
    private const int Rarity = 10;

    public static CorpusTypes None { get; } = new([], new HashSet<string>());

    public static CorpusTypes Of(IEnumerable<KeyValuePair<string, long>> usesOfSpelling)
    {
        var types = usesOfSpelling.Where(pair => pair.Value > 0)
            .OrderByDescending(pair => pair.Value)
            .ThenBy(pair => pair.Key, StringComparer.Ordinal)
            .GroupBy(pair => TypeNames.Default.KeyOf(pair.Key))
            .Select(type => (type.Key, Spelling: type.First().Key, Uses: type.Sum(pair => pair.Value)))
            .ToList();
        var established = types.Where(type => type.Uses >= LeastUses
            && !types.Exists(other => other.Uses > Rarity * type.Uses && Spelling.IsWithin(type.Key, other.Key, 2)));
        return new(
            [.. types.Select(type => type.Spelling).Order(StringComparer.Ordinal)], established.Select(type => type.Key)
                .ToHashSet());
    }

    public bool Has(string type) => Spellings.Any(spelling => TypeNames.Default.AreSame(spelling, type));

    public bool IsEstablished(string type) => Established.Contains(TypeNames.Default.KeyOf(type));

    public bool IsLike(CorpusTypes other) => Spellings.SequenceEqual(other.Spellings) && Established.SetEquals(other.Established);
}
