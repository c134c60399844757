using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Training;

/// <summary>
/// Trains a model on a whole corpus. Beside it runs a twin on four fifths, whose errors on the last fifth calibrate it.
/// </summary>
internal static class CalibratedTraining
{
    public const int FoldCount = 5;

    /// <param name="progress">Gets the share of the work that is done.</param>
    /// <param name="folds">The fold of each sentence, if they are dealt already. Fold 0 is held out from the twin.</param>
    public static Model Run(TrainingCorpus corpus, TrainingPlan plan, Action<double>? progress = null, int[]? folds = null)
    {
        folds ??= Folds.Deal(corpus, FoldCount);
        var trainer = new ModelTrainer(corpus, plan, folds);
        var twin = Task.Run(() =>
        {
            var heldOut = corpus.Sentences.Where((_, index) => folds[index] == 0).ToList();
            var trained = HeldOutChoices.ChooseDirections(corpus, trainer.Train(heldOutFold: 0), heldOut);
            var read = HeldOutSentence.Read(corpus, trained, heldOut);
            return (trained.BackwardTypes, Calibration: Calibrator.Fit(corpus, read, new(Environment.ProcessorCount)));
        });
        var model = trainer.Train(ModelTrainer.NoFold, progress);
        var (backwardTypes, calibration) = twin.GetAwaiter().GetResult();
        return model with { Calibration = calibration, BackwardTypes = backwardTypes };
    }
}
