using NerLsp.Corpus;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Scoring;

namespace NerLsp.Tagging.Training;

/// <summary>The parts of a recipe that are decided by trying them on held-out sentences.</summary>
internal static class HeldOutChoices
{
    // As many as Pham et al. had. Each candidate costs a training.
    private const int SelectionSentences = 1500;
    private const int SelectionFolds = 4;

    public static double F1(TrainingCorpus corpus, Model model, IEnumerable<TrainingSentence> heldOut)
    {
        var (tagger, scores) = (new Tagger(model), new Scorecard());
        foreach (var sentence in heldOut)
        {
            scores.Add(
                sentence.Mentions.Select(mention => new EntitySpan(new(mention.Start, mention.End), corpus.Types[mention.Type])),
                tagger.Decode(corpus.TextOf(sentence))
                    .Select(mention => new EntitySpan(new(mention.Start, mention.End), model.Types[mention.Type])),
                corpus.Names);
        }

        return scores.Total.F1;
    }

    /// <summary>Greedy feature selection: each candidate group stays if the held-out F1 rises with it.</summary>
    public static TrainingPlan SelectFeatures(TrainingCorpus corpus, TrainingPlan plan)
    {
        if (plan.Recipe.Features.Candidates.Count == 0) return plan;
        var stride = 1 + corpus.Sentences.Count / (SelectionSentences * SelectionFolds / (SelectionFolds - 1));
        var sample = new TrainingCorpus(
            [.. corpus.Documents.Where((_, index) => index % stride == 0)], corpus.Names, plan.Recipe.SplitSentences);
        if (!sample.Sentences.Exists(sentence => sentence.Mentions.Count > 0)) sample = corpus;
        var folds = Folds.Deal(sample, SelectionFolds);
        var kept = Greedy(
            plan.Recipe.Features.Conjunctions,
            plan.Recipe.Features.Candidates,
            (chosen, group) => [.. chosen, .. group],
            chosen =>
                F1(
                    sample,
                    new ModelTrainer(sample, With(chosen), folds).Train(heldOutFold: 0),
                    sample.Sentences.Where((_, index) => folds[index] == 0)));
        return With(kept);

        TrainingPlan With(List<string> chosen) =>
            plan with
            {
                Recipe = plan.Recipe with { Features = plan.Recipe.Features with { Conjunctions = chosen, Candidates = [] } },
            };
    }

    /// <summary>
    /// Hands a type to the other direction of a bidirectional model wherever that scores better than the paper's choice.
    /// </summary>
    public static Model ChooseDirections(TrainingCorpus corpus, Model model, IReadOnlyList<TrainingSentence> heldOut) =>
        !model.Chains[0].Role.IsDirected
            ? model
            : Greedy(
                model,
                Enumerable.Range(0, model.Types.Count),
                (best, type) =>
                    best with
                    {
                        BackwardTypes = best.BackwardTypes.Contains(type)
                            ? [.. best.BackwardTypes.Except([type])]
                            : [.. best.BackwardTypes, type],
                    },
                trial => F1(corpus, trial, heldOut));

    private static T Greedy<T, TChange>(T start, IEnumerable<TChange> changes, Func<T, TChange, T> apply, Func<T, double> score)
    {
        var (best, highest) = (start, score(start));
        foreach (var change in changes)
            if (apply(best, change) is var trial && score(trial) is var result && result > highest)
                (best, highest) = (trial, result);
        return best;
    }
}
