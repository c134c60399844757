using NerLsp.Corpus;
using NerLsp.Review.Training;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Auditing;

/// <summary>Trains the folds of a corpus on features that are extracted once, and lets each read what it has not seen.</summary>
internal static class FoldTraining
{
    /// <param name="folds">The fold of each sentence.</param>
    /// <returns>The held-out sentences are in the order of the corpus.</returns>
    public static (Model[] Models, List<HeldOutSentence> HeldOut) Run(
        TrainingCorpus corpus, TrainingPlan plan, int[] folds, int count, LearningRun run, Action<Model>? onFold)
    {
        var trainer = new ModelTrainer(corpus, plan, folds, run.Cancellation);
        var done = new double[count];
        var models = Enumerable.Range(0, count).Select(fold => new Lazy<Model>(() => Train(fold))).ToArray();
        var heldOut = new List<HeldOutSentence>[count];

        // All training comes before any reading, so that no core is idle while the last fold trains.
        Cores.For(2 * count, step => Advance(step % count, reads: step >= count), most: run.Threads);
        return (
            Array.ConvertAll(models, model => model.Value), HeldOutSentence.InOrder(heldOut.SelectMany(sentences => sentences)));

        void Advance(int fold, bool reads)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var model = models[fold].Value;
            if (reads)
                heldOut[fold] = HeldOutSentence.Read(corpus, model, corpus.Sentences.Where((_, index) => folds[index] == fold));
            else onFold?.Invoke(model);
        }

        Model Train(int fold)
        {
            Heap.Trim();
            var model = trainer.Train(fold, share =>
            {
                run.Cancellation.ThrowIfCancellationRequested();
                done[fold] = share;
                run.Progress?.Invoke(0.1 + 0.7 * done.Average());
            });
            return model with { Name = LearnedCorpus.NameOf(fold, count) };
        }
    }
}
