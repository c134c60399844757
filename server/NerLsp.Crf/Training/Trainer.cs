namespace NerLsp.Crf.Training;

internal static class Trainer
{
    /// <param name="progress">Gets the share of the work that is done. It may throw to cancel.</param>
    /// <param name="threads">Only L-BFGS uses more than one. The weights do not depend on it.</param>
    public static Weights Train(TrainingProblem problem, TrainerOptions options, Action<double>? progress = null, int threads = 2)
    {
        if (options.Algorithm == Algorithm.Mira) return MiraTrainer.Train(problem, options, progress);
        if (options.Algorithm != Algorithm.Lbfgs) return SgdTrainer.Train(problem, options, progress);
        var objective = new BatchObjective(problem, options.C2, threads);
        var minimizer = new Lbfgs(objective.Length, (float)options.C1, objective.Evaluate);
        return objective.ToWeights(
            minimizer.Minimize(options.Epochs, (done, _) => progress?.Invoke((double)done / options.Epochs)));
    }
}
