using NerLsp.Corpus;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Training;

/// <summary>Copies sentences with other names in them, so that the model learns from the context and not just the name.</summary>
internal static class NameSwaps
{
    /// <param name="share">The share of the sentences with names that is copied.</param>
    /// <returns>The copies. Their names come from their own fold, so that a held-out fold gives nothing away.</returns>
    public static List<(TrainingSentence, int)> Of(List<(TrainingSentence Sentence, int Fold)> sentences, double share, int seed)
    {
        if (share == 0) return [];
        var random = new Random(seed);

        // Each name counts once, which favours the rare ones.
        var names = sentences.SelectMany(
                pair => Innermost(pair.Sentence),
                (pair, mention) => (Key: (pair.Fold, mention.Type), Words: pair.Sentence.Words[mention.Start..mention.End]))
            .DistinctBy(name => (name.Key, Hashing.Of(name.Words)))
            .GroupBy(name => name.Key, name => name.Words)
            .ToDictionary(group => group.Key, group => group.ToArray());
        return
        [
            .. sentences.Where(pair => pair.Sentence.Mentions.Count > 0 && random.NextDouble() < share)
                .Select(pair => (Swap(pair.Sentence, type => random.GetItems(names[(pair.Fold, type)], 1)[0]), pair.Fold)),
        ];
    }

    private static IEnumerable<Mention> Innermost(TrainingSentence sentence) =>
        sentence.Mentions.Zip(Nesting.Levels(sentence.Mentions, mention => mention.Tokens))
            .Where(pair => pair.Second == 1)
            .Select(pair => pair.First);

    private static TrainingSentence Swap(TrainingSentence sentence, Func<int, WordType[]> nameOfType)
    {
        var (words, moved, copied) = (new List<WordType>(), new int[sentence.Words.Length + 1], 0);
        foreach (var mention in Innermost(sentence))
        {
            CopyUpTo(mention.Start);
            words.AddRange(nameOfType(mention.Type));
            copied = mention.End;
        }

        CopyUpTo(sentence.Words.Length);
        return sentence with
        {
            Words = [.. words],
            Mentions =
            [
                .. sentence.Mentions.Select(mention => mention with { Start = moved[mention.Start], End = moved[mention.End] }),
            ],
        };

        void CopyUpTo(int end)
        {
            for (; copied <= end; copied++)
            {
                moved[copied] = words.Count;
                if (copied < end) words.Add(sentence.Words[copied]);
            }
        }
    }
}
