namespace NerLsp.Crf.Training;

/// <param name="Labels">The right label of each item of the dataset.</param>
/// <param name="Sequences">The sequences to learn from, so that folds can share one dataset.</param>
internal sealed record TrainingProblem(Dataset Data, LabelGraph Graph, int[] Labels, int[] Sequences)
{
    public ReadOnlySpan<int> GoldOf(int sequence)
    {
        var (first, length) = Data.ItemsOf(sequence);
        return Labels.AsSpan(first, length);
    }
}

/// <param name="Features"><c>[FeatureCount][Width]</c></param>
/// <param name="Transitions">Indexed by <see cref="LabelGraph.TransitionIndex"/>.</param>
internal sealed record Weights(float[] Features, float[] Transitions)
{
    public static Weights Zero(TrainingProblem problem) =>
        new(new float[checked(problem.Data.FeatureCount * problem.Graph.Width)], new float[problem.Graph.TransitionCount]);
}
