using NerLsp.Crf;
using NerLsp.Crf.Simd;

namespace NerLsp.Tests.Crf;

/// <summary>A small random chain, with every path written out.</summary>
internal sealed class RandomChain
{
    public RandomChain(LabelGraph graph, int length, int seed, int bits = 128, float spread = 3)
    {
        var random = new Random(seed);
        Graph = graph;
        TransitionWeights = [.. Enumerable.Range(0, graph.TransitionCount).Select(_ => Draw() / spread * 2)];
        Columns =
        [
            .. Enumerable.Range(0, length * graph.Width).Select(index => index % graph.Width < graph.ColumnCount ? Draw() : 0),
        ];
        Lattice = new(new Transitions(graph, TransitionWeights), Kernels.OfWidth(bits));
        Columns.CopyTo(Lattice.Begin(length));
        Lattice.Complete();
        IEnumerable<int[]> paths = [[]];
        for (var item = 0; item < length; item++)
        {
            paths = paths.SelectMany(path => Enumerable.Range(0, graph.Count)
                .Where(label => graph.MayFollow(path.LastOrDefault(LabelGraph.Edge), label))
                .Select(label => (int[])[.. path, label]));
        }

        Paths = [.. paths.Where(path => graph.MayFollow(path[^1], LabelGraph.Edge))];

        float Draw() => spread * (2 * random.NextSingle() - 1);
    }

    public LabelGraph Graph { get; }

    public Lattice Lattice { get; }

    public float[] Columns { get; }

    public float[] TransitionWeights { get; }

    public List<int[]> Paths { get; }

    public double LogPartition
    {
        get
        {
            var highest = Paths.Max(Score);
            return highest + Math.Log(Paths.Sum(path => Math.Exp(Score(path) - highest)));
        }
    }

    /// <summary>Labels with two columns each and a quarter of their transitions forbidden, or plain ones.</summary>
    public static LabelGraph GraphOf(int labels, bool shared) => new(
        [.. Enumerable.Range(0, labels).Select(label => shared ? new[] { label % 3, 3 + label / 3 } : [label])],
        (from, to) => from == 0 || to == 0 || (from + 3 * to + 8) % 4 != 0);

    public double Score(int[] path) =>
        path.Select((label, item) => Graph.ColumnsOf(label).ToArray().Sum(column => (double)Columns[item * Graph.Width + column]))
            .Sum()
        + path.Prepend(LabelGraph.Edge)
            .Zip(path.Append(LabelGraph.Edge))
            .Sum(step => (double)TransitionWeights[Graph.TransitionIndex(step.First, step.Second)]);

    public double Probability(Func<int[], bool> holds)
    {
        var logPartition = LogPartition;
        return Paths.Where(holds).Sum(path => Math.Exp(Score(path) - logPartition));
    }
}
