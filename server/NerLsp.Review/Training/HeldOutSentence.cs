using NerLsp.Review.Judging;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Training;

/// <summary>A sentence with the reading of a model that has not seen it.</summary>
internal sealed record HeldOutSentence(TrainingSentence Sentence, SentenceMemo Memo)
{
    public static List<HeldOutSentence> InOrder(IEnumerable<HeldOutSentence> sentences) =>
        [.. sentences.OrderBy(held => (held.Sentence.Document, held.Sentence.Range.Start))];

    public static List<HeldOutSentence> Read(TrainingCorpus corpus, Model model, IEnumerable<TrainingSentence> sentences)
    {
        var tagger = new Tagger(model);
        return [.. sentences.Select(Of)];

        HeldOutSentence Of(TrainingSentence sentence)
        {
            var text = corpus.TextOf(sentence).ToString();
            return new(sentence, new(text, new Decoded(tagger.Read(text), model)));
        }
    }
}
