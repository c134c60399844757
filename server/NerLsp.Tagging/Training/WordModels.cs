using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Induction;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Training;

/// <summary>
/// Learns word boundaries and parts of speech from a treebank. Both are models like any other, whose entities are words.
/// </summary>
internal static class WordModels
{
    private const string Compound = "WORD";
    private const int FoldCount = 10;

    public static List<AnnotatedText> Without(this IEnumerable<AnnotatedText> treebank, Exclusion exclusion)
    {
        var vocabulary = new Vocabulary();
        return [.. treebank.Where(sentence => !exclusion.Covers(NameLists.PhraseOf(sentence.Text, vocabulary)))];
    }

    /// <returns>The segmenter, and its F1 for words of several tokens when a tenth of the treebank is held out.</returns>
    public static (Model Model, double HeldOutF1) TrainSegmenter(List<AnnotatedText> treebank, NameLists dictionary)
    {
        var tokens = new List<TextRange>();
        var compounds = treebank.ConvertAll(sentence =>
            sentence with
            {
                Entities =
                [
                    .. sentence.Entities.Where(word => IsCompound(word.Range.In(sentence.Text)))
                        .Select(word => word with { Type = Compound }),
                ],
            });
        return Train(compounds, new(Recipes.Load("segmenter"), new() { Lists = dictionary }));

        bool IsCompound(ReadOnlySpan<char> word)
        {
            Tokenizer.Split(word, tokens);
            return tokens.Count > 1;
        }
    }

    /// <returns>The tagger, and its F1 for words with their tags when a tenth of the treebank is held out.</returns>
    public static (Model Model, double HeldOutF1) TrainTagger(List<AnnotatedText> treebank) =>
        Train(treebank, new(Recipes.Load("parts-of-speech"), new()));

    private static (Model, double) Train(List<AnnotatedText> documents, TrainingPlan plan)
    {
        if (documents.Count == 0) throw new InputException("--treebank", "it has no sentences");
        var corpus = new TrainingCorpus(documents, TypeNames.Default, splitSentences: false);
        var folds = Enumerable.Range(0, corpus.Sentences.Count)
            .Select(sentence => (int)((long)sentence * FoldCount / corpus.Sentences.Count))
            .ToArray();
        var trainer = new ModelTrainer(corpus, plan, folds);
        var f1 = HeldOutChoices.F1(
            corpus, trainer.Train(heldOutFold: 0), corpus.Sentences.Where((_, index) => folds[index] == 0));
        return (trainer.Train() with { SeenSentences = [] }, f1);
    }
}
