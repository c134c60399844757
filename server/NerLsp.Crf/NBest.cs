namespace NerLsp.Crf;

/// <summary>
/// The best paths of a lattice in order, exactly: an A* search from the end, with Viterbi's scores as a perfect estimate.
/// </summary>
internal static class NBest
{
    public static List<(int[] Path, double Score)> Of(Lattice lattice, int count)
    {
        var (graph, transitions, length) = (lattice.Transitions.Graph, lattice.Transitions, lattice.Length);
        lattice.BestPath(new int[length]);
        var (found, queue) = (new List<(int[], double)>(), new PriorityQueue<Suffix, double>());
        Extend(new(length, LabelGraph.Edge, 0, null));
        while (found.Count < count && queue.TryDequeue(out var suffix, out var cost))
        {
            if (suffix.Item > 0) Extend(suffix);
            else found.Add((PathOf(suffix), -cost));
        }

        return found;

        void Extend(Suffix suffix)
        {
            var item = suffix.Item - 1;
            foreach (var label in graph.PredecessorsOf(suffix.Label))
            {
                var after = suffix.Score + transitions[label, suffix.Label];
                var total = after + lattice.BestScoreUpTo(item, label);
                if (double.IsFinite(total))
                    queue.Enqueue(new(item, label, after + lattice.LabelScores[item * graph.Stride + label], suffix), -total);
            }
        }

        int[] PathOf(Suffix first)
        {
            var path = new int[length];
            for (var suffix = first; suffix.Next is not null; suffix = suffix.Next) path[suffix.Item] = suffix.Label;
            return path;
        }
    }

    /// <param name="Score">That of the path from this item to the end.</param>
    private sealed record Suffix(int Item, int Label, double Score, Suffix? Next);
}
