using NerLsp.Tagging.Storage;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Lexicons;

/// <summary>Suffix stripping and compound splitting, learned from word counts alone.</summary>
/// <param name="Suffixes">
/// The endings that most often make one known word of another. They also link the parts of compounds.
/// </param>
/// <param name="Frequencies">For each lower-cased word, four times the binary logarithm of its count.</param>
internal sealed record Morphology(IReadOnlyList<string> Suffixes, WordTable<byte> Frequencies)
{
    private const int LongestSuffix = 4;
    private const int SuffixCount = 16;
    private const int ShortestStem = 3;
    private const int ShortestPart = 4;

    public static Morphology None { get; } = new([], WordTable<byte>.Empty);

    /// <param name="counts">By lower-cased word.</param>
    public static Morphology Learn(Dictionary<string, int> counts) =>
        new(
            [
                .. counts.Keys.SelectMany(word =>
                        Enumerable.Range(1, LongestSuffix)
                            .Where(length =>
                                word.Length - length >= ShortestPart && counts.GetValueOrDefault(word[..^length]) > counts[word])
                            .Select(length => word[^length..]))
                    .CountBy(suffix => suffix)
                    .OrderByDescending(pair => pair.Value)
                    .Take(SuffixCount)
                    .Select(pair => pair.Key),
            ],
            WordTable<byte>.From(
                counts.Select(pair => ((uint)Hashing.Of(pair.Key), new[] { (byte)(1 + 4 * Math.Log2(pair.Value)) }))));

    public static Morphology Read(ArrayReader reader) => new(reader.ReadEach(reader.ReadString), WordTable<byte>.Read(reader));

    public void Write(ArrayWriter writer)
    {
        writer.WriteEach(Suffixes, writer.Write);
        Frequencies.Write(writer);
    }

    /// <summary>The word itself, and what is left of it without each suffix that it ends in.</summary>
    public IEnumerable<string> Stems(string word) =>
        Suffixes.Where(suffix => word.Length - suffix.Length >= ShortestStem && word.EndsWith(suffix, StringComparison.Ordinal))
            .Select(suffix => word[..^suffix.Length])
            .Prepend(word);

    /// <summary>The most frequent of <see cref="Stems"/>.</summary>
    public string StemOf(string word) => Stems(word).MaxBy(FrequencyOf)!;

    /// <summary>
    /// A word's parts: at its hyphens, or else the two words whose counts have the highest geometric mean, if that
    /// beats the word's own count (Koehn and Knight 2003).
    /// </summary>
    public string[] Split(string word)
    {
        if (word.Split('-', StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } hyphenated) return hyphenated;
        var (best, highest) = (new[] { word }, 2 * FrequencyOf(word));
        for (var cut = ShortestPart; cut <= word.Length - ShortestPart; cut++)
        {
            var last = char.IsUpper(word[0]) ? char.ToUpperInvariant(word[cut]) + word[(cut + 1)..] : word[cut..];
            if (FrequencyOf(last) is not (> 0 and var ofLast) || StemOf(word[..cut]) is var first && FrequencyOf(first) == 0)
                continue;
            if (FrequencyOf(first) + ofLast > highest) (best, highest) = ([first, last], FrequencyOf(first) + ofLast);
        }

        return best;
    }

    private int FrequencyOf(string word) =>
        Frequencies.RowOf((uint)Hashing.Of(word.ToLowerInvariant())) is [var known] ? known : 0;
}
