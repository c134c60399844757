using System.Runtime.InteropServices;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Training;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Profiles;

internal enum WordRole
{
    Anywhere,
    Inside,
    First,
    Last,
    Before,
    After,
}

/// <summary>How often each word of a corpus, and each pair of neighbours, stands inside tags and at their edges.</summary>
/// <param name="Counts">By a hash of what is counted.</param>
internal sealed record WordHabits(Dictionary<ulong, int> Counts)
{
    public const int AnyType = -1;

    public static WordHabits Of(IEnumerable<TrainingSentence> sentences)
    {
        var habits = new WordHabits([]);
        foreach (var sentence in sentences)
            habits.Add(Array.ConvertAll(sentence.Words, word => (uint)word.Hash), sentence.Mentions);
        return habits;
    }

    public int Count(uint word, WordRole role, int type = AnyType) => Counts.GetValueOrDefault(KeyOf(word, role, type));

    /// <param name="role"><see cref="WordRole.Inside"/> counts the places where one tag holds both.</param>
    public int CountPair(uint left, uint right, WordRole role) => Counts.GetValueOrDefault(KeyOf(PairOf(left, right), role));

    private static ulong PairOf(uint left, uint right) => Hashing.Mix(left, right);

    private static ulong KeyOf(ulong words, WordRole role, int type = AnyType) =>
        Hashing.Mix(Hashing.Mix(words, (ulong)role), (ulong)(type + 1));

    private void Add(uint[] words, IReadOnlyList<Mention> mentions)
    {
        for (var token = 0; token < words.Length; token++)
        {
            Add(words[token], WordRole.Anywhere);
            if (mentions.Any(mention => mention.Start <= token && token < mention.End)) Add(words[token], WordRole.Inside);
            if (token == 0) continue;

            var pair = PairOf(words[token - 1], words[token]);
            Add(pair, WordRole.Anywhere);
            if (mentions.Any(mention => mention.Start < token && token < mention.End)) Add(pair, WordRole.Inside);
        }

        foreach (var (start, end, type) in mentions)
        {
            AddEdge(words[start], WordRole.First, type);
            AddEdge(words[end - 1], WordRole.Last, type);
            if (start > 0) AddEdge(words[start - 1], WordRole.Before, type);
            if (end < words.Length) AddEdge(words[end], WordRole.After, type);
        }
    }

    private void AddEdge(uint word, WordRole role, int type)
    {
        Add(word, role);
        Add(word, role, type);
    }

    private void Add(ulong words, WordRole role, int type = AnyType) =>
        CollectionsMarshal.GetValueRefOrAddDefault(Counts, KeyOf(words, role, type), out _)++;
}
