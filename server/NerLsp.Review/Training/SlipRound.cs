using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Training;

/// <summary>A held-out sentence with the tags that a simulated annotator gave it.</summary>
internal sealed record SlippedSentence(HeldOutSentence HeldOut, List<Mention> Tags, List<Correction> Slips);

/// <summary>One simulated annotation of held-out sentences, ready to be reviewed.</summary>
internal sealed class SlipRound
{
    private const int MostRounds = 8;

    private readonly CorpusIndex _index = new();

    /// <param name="annotator">Null leaves the tags as they are.</param>
    public SlipRound(TrainingCorpus corpus, IReadOnlyList<HeldOutSentence> heldOut, SimulatedSlips? annotator)
    {
        foreach (var document in heldOut.GroupBy(held => held.Sentence.Document))
        {
            var sentences = document.Select(held => held.Sentence).ToList();
            var tags = annotator?.In(sentences)
                ?? sentences.ConvertAll(sentence => (sentence.Mentions.ToList(), new List<Correction>()));
            var slipped = document.Zip(tags, (held, given) => new SlippedSentence(held, given.Tags, given.Slips)).ToList();
            var text = Only(corpus.Documents[document.Key], sentences) with { Entities = [.. slipped.SelectMany(SpansOf)] };
            _index.Set($"{document.Key}", [text], TypeNames.Default);
            Documents.Add(document.Key, slipped);
        }

        IEnumerable<EntitySpan> SpansOf(SlippedSentence sentence) => sentence.Tags.Select(tag => new EntitySpan(
            sentence.HeldOut.Memo.Reading.RangeOf(tag.Tokens)
                .Shift(sentence.HeldOut.Sentence.Range.Start), corpus.Types[tag.Type]));
    }

    /// <summary>By their numbers in the corpus.</summary>
    public SortedDictionary<int, List<SlippedSentence>> Documents { get; } = [];

    /// <summary>How many rounds it takes to simulate about so many slips.</summary>
    public static int CountFor(int slips, IReadOnlyList<HeldOutSentence> heldOut) =>
        Math.Clamp(
            (int)(slips / (SimulatedSlips.SlipRate * (1 + heldOut.Sum(held => held.Sentence.Mentions.Count)))), 1, MostRounds);

    /// <summary>The other documents, as evidence for one.</summary>
    public Witnesses OthersThan(int document) => new(_index, $"{document}");

    /// <summary>A document with all but some of its sentences blanked out, since the rest would look untagged.</summary>
    private static AnnotatedText Only(AnnotatedText document, List<TrainingSentence> sentences)
    {
        var text = new string(' ', document.Text.Length).ToCharArray();
        foreach (var sentence in sentences) sentence.Range.In(document.Text).CopyTo(text.AsSpan(sentence.Range.Start));
        return document with { Text = new(text), Breaks = sentences.ConvertAll(sentence => sentence.Range.End) };
    }
}
