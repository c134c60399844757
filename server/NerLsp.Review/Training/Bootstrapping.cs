using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Training;

/// <param name="Added">
/// The unlabelled sentences that this round's model learned, with the tags that earlier rounds gave them.
/// </param>
internal sealed record BootstrapRound(int Number, Model Model, IReadOnlyList<AnnotatedText> Added);

/// <summary>
/// Self-training after Pham et al.: each round adds the unlabelled sentences whose best path is the most probable.
/// </summary>
internal sealed class Bootstrapping(IReadOnlyList<AnnotatedText> labelled, TypeNames names, TrainingPlan plan)
{
    /// <summary>The first model, and one more for each round.</summary>
    /// <param name="holdsOut">Keep fold 0 out of training, so that the rounds can be compared on it.</param>
    public IEnumerable<BootstrapRound> Rounds(IEnumerable<AnnotatedText> unlabelled, int rounds, int perRound, bool holdsOut)
    {
        var known = CorpusWith([]).Corpus;
        var seen = known.Sentences.Select(sentence => known.TextOf(sentence).ToString());
        var pool = unlabelled.SelectMany(document =>
                SentenceSplitter.Split(document.Text, document.Breaks)
                    .Select(range => range.In(document.Text).ToString()))
            .Except(seen)
            .ToList();
        List<AnnotatedText> added = [];
        for (var round = 0; ; round++)
        {
            var (corpus, folds) = CorpusWith(added);
            var model = new ModelTrainer(corpus, plan, folds).Train(holdsOut ? 0 : ModelTrainer.NoFold);
            yield return new(round, model, added);
            if (round == rounds || pool.Count == 0) yield break;
            var tagger = new Tagger(model);
            var surest = pool.OrderByDescending(sentence => tagger.ProbabilityOfBest(sentence)).Take(perRound).ToList();
            pool = [.. pool.Except(surest)];
            added =
            [
                .. added,
                .. surest.Select(sentence => new AnnotatedText("unlabelled", sentence, tagger.Tag(sentence, []), [])),
            ];
        }
    }

    /// <summary>A model's F1 on the labelled sentences of fold 0.</summary>
    public double HeldOutF1(Model model)
    {
        var (corpus, folds) = CorpusWith([]);
        return HeldOutChoices.F1(corpus, model, corpus.Sentences.Where((_, index) => folds[index] == 0));
    }

    /// <summary>The labelled sentences keep their folds, and the added ones are never in fold 0.</summary>
    public (TrainingCorpus Corpus, int[] Folds) CorpusWith(IReadOnlyList<AnnotatedText> added)
    {
        var folds = Folds.Deal(new(labelled, names, plan.Recipe.SplitSentences), CalibratedTraining.FoldCount);
        var corpus = new TrainingCorpus([.. labelled, .. added], names, plan.Recipe.SplitSentences);
        return (
            corpus,
            [
                .. folds,
                .. Enumerable.Range(0, corpus.Sentences.Count - folds.Length)
                    .Select(index => 1 + index % (CalibratedTraining.FoldCount - 1)),
            ]);
    }
}
