using NerLsp.Tagging.Induction;

namespace NerLsp.Tagging.Training;

/// <summary>
/// Deals a corpus into folds by document, because names recur within a document and would leak between folds.
/// Near-duplicates share a fold for the same reason.
/// </summary>
internal static class Folds
{
    // A document longer than this share of a fold is cut into blocks, so that one big file can fill all folds.
    private const int BlocksPerFold = 4;

    // Two blocks are near-duplicates when this share of one's runs of six words is in the other.
    private const double DuplicateShare = 0.3;

    /// <returns>The fold of each sentence.</returns>
    public static int[] Deal(TrainingCorpus corpus, int count)
    {
        var blocks = BlocksOf(corpus.Sentences, Math.Max(1, corpus.Sentences.Count / (count * BlocksPerFold)));
        var groups = GroupDuplicates(corpus.Sentences, blocks);

        // Where every block is like every other, as in text made from templates, grouping would leave folds empty.
        if (groups.Count < count || groups.Max(group => group.Sum(block => block.Length)) > corpus.Sentences.Count * 0.6)
            groups = blocks.ConvertAll(block => new List<Block> { block });
        var (folds, sizes) = (new int[corpus.Sentences.Count], new int[count]);
        foreach (var group in groups)
        {
            var smallest = Array.IndexOf(sizes, sizes.Min());
            foreach (var block in group) folds.AsSpan(block.Start, block.Length).Fill(smallest);
            sizes[smallest] += group.Sum(block => block.Length);
        }

        return folds;
    }

    private static List<Block> BlocksOf(List<TrainingSentence> sentences, int longest)
    {
        var blocks = new List<Block>();
        for (int start = 0, end; start < sentences.Count; start = end)
        {
            end = start + 1;
            while (end < sentences.Count && end - start < longest && sentences[end].Document == sentences[start].Document) end++;
            blocks.Add(new(start, end - start));
        }

        return blocks;
    }

    private static List<List<Block>> GroupDuplicates(List<TrainingSentence> sentences, List<Block> blocks)
    {
        var (firstWith, sizes, leaders) = (
            new Dictionary<ulong, int>(), new int[blocks.Count], Enumerable.Range(0, blocks.Count).ToArray());
        foreach (var (number, block) in blocks.Index())
        {
            var shingles = sentences.GetRange(block.Start, block.Length)
                .SelectMany(sentence => Exclusion.ShinglesOf(sentence.Words))
                .ToHashSet();
            sizes[number] = shingles.Count;
            var shared = shingles.Where(shingle => !firstWith.TryAdd(shingle, number)).CountBy(shingle => firstWith[shingle]);
            foreach (var (earlier, count) in shared)
                if (count >= DuplicateShare * Math.Min(sizes[number], sizes[earlier]))
                    leaders[LeaderOf(number)] = LeaderOf(earlier);
        }

        return [.. blocks.Index().GroupBy(pair => LeaderOf(pair.Index), pair => pair.Item).Select(group => group.ToList())];

        int LeaderOf(int block)
        {
            while (leaders[block] != block) block = leaders[block] = leaders[leaders[block]];
            return block;
        }
    }

    private readonly record struct Block(int Start, int Length);
}
