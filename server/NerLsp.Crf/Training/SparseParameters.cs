namespace NerLsp.Crf.Training;

/// <summary>
/// The weights that batch training moves: each feature has one for the columns that it occurs with in the right
/// labels. That is a tenth of the dense matrix, and L-BFGS keeps a dozen vectors of this length.
/// </summary>
internal sealed class SparseParameters
{
    private readonly int _width;

    public SparseParameters(TrainingProblem problem)
    {
        var (data, graph) = (problem.Data, problem.Graph);
        _width = graph.Width;
        var words = (graph.Width + 63) / 64;
        var (ofFeature, ofBundle) = (new ulong[data.FeatureCount * words], new ulong[data.Bundles.Count * words]);
        foreach (var sequence in problem.Sequences)
        {
            var (first, length) = data.ItemsOf(sequence);
            for (var item = first; item < first + length; item++)
            {
                foreach (var column in graph.ColumnsOf(problem.Labels[item]))
                {
                    foreach (var bundle in data.BundlesOfItem[item]) ofBundle[bundle * words + column / 64] |= 1UL << column;
                    foreach (var feature in data.FeaturesOfItem[item]) ofFeature[feature * words + column / 64] |= 1UL << column;
                }
            }
        }

        for (var index = 0; index < ofBundle.Length; index++)
        {
            foreach (var feature in data.Bundles[index / words])
                ofFeature[feature.Row * words + index % words] |= ofBundle[index];
        }

        var columns = new List<ushort>();
        Starts = new int[data.FeatureCount + 1];
        for (var index = 0; index < ofFeature.Length; index++)
        {
            for (var bits = ofFeature[index]; bits != 0; bits &= bits - 1)
                columns.Add((ushort)(index % words * 64 + (int)ulong.TrailingZeroCount(bits)));
            Starts[index / words + 1] = columns.Count;
        }

        Columns = [.. columns];
    }

    /// <summary>Feature <c>f</c> has the parameters from <c>Starts[f]</c> up to <c>Starts[f + 1]</c>.</summary>
    public int[] Starts { get; }

    /// <summary>The column of each parameter.</summary>
    public ushort[] Columns { get; }

    /// <summary>Copies the parameters of some features into their rows of a dense matrix.</summary>
    public void Expand(float[] parameters, float[] dense, int firstFeature, int endFeature)
    {
        for (var feature = firstFeature; feature < endFeature; feature++)
        {
            for (var index = Starts[feature]; index < Starts[feature + 1]; index++)
                dense[feature * _width + Columns[index]] = parameters[index];
        }
    }

    /// <summary>Adds the rows of the first features of a dense matrix to their parameters.</summary>
    public void Collect(float[] dense, float[] parameters, int featureCount)
    {
        for (var feature = 0; feature < featureCount; feature++)
        {
            for (var index = Starts[feature]; index < Starts[feature + 1]; index++)
                parameters[index] += dense[feature * _width + Columns[index]];
        }
    }
}
