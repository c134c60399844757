using System.Runtime.InteropServices;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Induction;

/// <summary>A dictionary from the statistics of a text alone, after Chen et al. 2006, section 3.2.</summary>
internal static class NgramDictionary
{
    private const int LongestWord = 10;
    private const int LeastCount = 10;

    // The most frequent characters are punctuation and particles, which no word should hold.
    private const int StopCount = 20;

    public static NameLists From(IReadOnlyList<WordType[]> sentences)
    {
        var stops = sentences.SelectMany(words => words)
            .CountBy(word => word.Id)
            .OrderByDescending(pair => pair.Value)
            .Take(StopCount)
            .Select(pair => pair.Key)
            .ToHashSet();
        var (entries, shorter) = (new List<WordType[]>(), Count(sentences, 2, null));
        for (var length = 3; length <= LongestWord + 1; length++)
        {
            // Substring reduction: a string that occurs only within one longer string is no word of its own.
            var longer = length <= LongestWord ? Count(sentences, length, shorter) : [];
            foreach (var (count, words) in longer.Values)
            {
                foreach (var part in new[] { Hashing.Of(words.AsSpan(1)), Hashing.Of(words.AsSpan(..^1)) })
                    if (shorter.TryGetValue(part, out var known) && known.Count == count) shorter.Remove(part);
            }

            entries.AddRange(
                shorter.Values.Select(ngram => ngram.Words.ToArray()).Where(words => !words.Any(word => stops.Contains(word.Id)))
            );
            shorter = longer;
        }

        return NameLists.From(["words"], entries.Select(words => (0, words)));
    }

    /// <summary>The frequent strings of one length. Only a frequent string can be extended to another.</summary>
    private static Dictionary<ulong, (int Count, ArraySegment<WordType> Words)> Count(
        IReadOnlyList<WordType[]> sentences, int length, Dictionary<ulong, (int Count, ArraySegment<WordType> Words)>? shorter)
    {
        var counts = new Dictionary<ulong, (int Count, ArraySegment<WordType> Words)>();
        foreach (var words in sentences)
        {
            for (var start = 0; start + length <= words.Length; start++)
            {
                var prefix = Hashing.Of(words.AsSpan(start, length - 1));
                if (shorter?.ContainsKey(prefix) == false) continue;
                ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(
                    counts, Hashing.Mix(prefix, words[start + length - 1].LowerHash), out _);
                entry = (entry.Count + 1, new(words, start, length));
            }
        }

        return counts.Where(pair => pair.Value.Count >= LeastCount).ToDictionary();
    }
}
