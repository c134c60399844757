using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Training;

/// <summary>A held-out sentence with the tags that a simulated annotator gave it.</summary>
internal sealed record SlippedSentence(
    HeldOutSentence HeldOut, List<Mention> Tags, List<Correction> Slips, IndexedSentence Indexed);

/// <summary>One simulated annotation of held-out sentences, ready to be reviewed.</summary>
internal sealed class SlipRound
{
    private const int MostRounds = 8;

    /// <param name="annotator">Null leaves the tags as they are.</param>
    public SlipRound(IReadOnlyList<HeldOutSentence> heldOut, ModelTypes types, SimulatedSlips? annotator)
    {
        foreach (var document in heldOut.GroupBy(held => held.Sentence.Document))
        {
            var sentences = document.Select(held => held.Sentence).ToList();
            var given = annotator?.In(sentences)
                ?? sentences.ConvertAll(sentence => (sentence.Mentions.ToList(), new List<Correction>()));
            var isAnnotated = given.Exists(sentence => sentence.Tags.Count > 0);
            foreach (var (held, (mentions, slips)) in document.Zip(given))
            {
                TokenTag[] tags = [.. mentions.Select(types.TagOf)];
                var indexed = new IndexedSentence(
                    held.Memo.Reading.Words, tags, document.Key)
                { SharedTags = isAnnotated ? tags : null };
                Sentences.Add(new(held, mentions, slips, indexed));
            }
        }
        Index.Load(Sentences.ConvertAll(sentence => sentence.Indexed));
    }

    /// <summary>In the order of the corpus.</summary>
    public List<SlippedSentence> Sentences { get; } = [];

    public MentionIndex Index { get; } = new();

    /// <summary>How many rounds it takes to simulate about so many slips.</summary>
    public static int CountFor(int slips, IReadOnlyList<HeldOutSentence> heldOut) =>
        Math.Clamp(
            (int)(slips / (SimulatedSlips.SlipRate * (1 + heldOut.Sum(held => held.Sentence.Mentions.Count)))), 1, MostRounds);
}
