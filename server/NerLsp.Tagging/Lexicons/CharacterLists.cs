using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Lexicons;

/// <summary>
/// The nine lists of Chen et al. 2006, section 3.3: characters and pairs that are found in or beside names of each kind.
/// </summary>
internal static class CharacterLists
{
    private const int LeastSingles = 5;
    private const int LeastPairs = 2;

    private static readonly string[] Names = ["PSur", "PC", "LC", "OC", "LSuf", "OSuf", "PPre", "PSuf", "OBSuf"];

    /// <param name="entities">Each with its sentence and the key of its type.</param>
    public static NameLists From(IEnumerable<(WordType[] Words, Mention Mention, string Type)> entities) =>
        NameLists.From(
            Names,
            entities.SelectMany(
                    entity =>
                        EntriesOf(entity.Mention, entity.Type)
                            .Where(entry => entry.Start >= 0 && entry.End <= entity.Words.Length),
                    (entity, entry) => (List: Array.IndexOf(Names, entry.List), Phrase: entity.Words[entry.Start..entry.End]))
                .GroupBy(entry => (entry.List, Hashing.Of(entry.Phrase)))
                .Where(same => same.Count() >= (same.First().Phrase.Length == 1 ? LeastSingles : LeastPairs))
                .Select(same => same.First()));

    /// <summary>
    /// A mark has the six one-character lists of the character before, of this one and of the next, then whether the pair before
    /// is in PPre, the pair after in PSuf, and the pair that ends here in OBSuf. Its top bit is always set.
    /// </summary>
    public static void Mark(NameLists lists, WordType[] words, Span<ulong> marks)
    {
        var (singles, pairs) = (new ulong[words.Length + 4], new ulong[words.Length + 4]);
        Span<ushort> found = stackalloc ushort[NameLists.MaxPhraseLength];
        for (var token = 0; token < words.Length; token++)
        {
            found[..2].Clear();
            lists.Match(words.AsSpan(token), found);
            (singles[token + 2], pairs[token + 2]) = (found[0] & 63UL, (ulong)found[1] >> 6);
        }

        for (var at = 2; at < words.Length + 2; at++)
            marks[at - 2] =
                singles[at - 1]
                | (singles[at] << 6)
                | (singles[at + 1] << 12)
                | (((pairs[at - 2] & 1) | (pairs[at + 1] & 2) | (pairs[at - 1] & 4)) << 18)
                | (1UL << 21);
    }

    /// <summary>
    /// The paper's features: each of three pairs of lists, here and with either neighbour, and the three lists of pairs.
    /// </summary>
    public static IEnumerable<ulong> FeaturesOf(ulong mark)
    {
        for (var shift = 0; shift < 6; shift += 2)
        {
            var (before, here, after) = ((mark >> shift) & 3, (mark >> (6 + shift)) & 3, (mark >> (12 + shift)) & 3);
            yield return here;
            yield return 4 * before + here;
            yield return 4 * here + after;
        }

        for (var shift = 18; shift < 21; shift++) yield return (mark >> shift) & 1;
    }

    private static IEnumerable<(string List, int Start, int End)> EntriesOf(Mention name, string type)
    {
        var (start, end, _) = name;
        return type switch
        {
            "PERSON" => [.. Each("PC"), ("PSur", start, start + 1), ("PPre", start - 2, start), ("PSuf", end, end + 2)],
            "LOCATION" or "GPE" => [.. Each("LC"), ("LSuf", end - 1, end)],
            "ORGANIZATION" => [.. Each("OC"), ("OSuf", end - 1, end), ("OBSuf", end - start > 1 ? end - 2 : -1, end)],
            _ => [],
        };

        IEnumerable<(string, int, int)> Each(string list) =>
            Enumerable.Range(start, end - start).Select(token => (list, token, token + 1));
    }
}
