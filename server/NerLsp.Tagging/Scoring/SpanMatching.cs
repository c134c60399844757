using NerLsp.Corpus;
using NerLsp.Corpus.Text;

namespace NerLsp.Tagging.Scoring;

internal static class SpanMatching
{
    /// <summary>
    /// Pairs overlapping entities of two lists in reading order, each at most once, and takes them out of the lists.
    /// </summary>
    public static List<(EntitySpan First, EntitySpan Second)> Take(
        List<EntitySpan> left, List<EntitySpan> right, Func<EntitySpan, EntitySpan, bool> matches)
    {
        var (pairs, open, next) = (new List<(EntitySpan First, EntitySpan Second)>(), new List<EntitySpan>(), 0);
        foreach (var entity in left)
        {
            for (; next < right.Count && right[next].Range.Start < entity.Range.End; next++) open.Add(right[next]);
            open.RemoveAll(other => other.Range.End <= entity.Range.Start);
            if (open.FindIndex(other => other.Range.Overlaps(entity.Range) && matches(entity, other)) is not (>= 0 and var index))
                continue;
            pairs.Add((entity, open[index]));
            open.RemoveAt(index);
        }

        left.RemoveAll(pairs.Select(pair => pair.First).ToHashSet().Contains);
        right.RemoveAll(pairs.Select(pair => pair.Second).ToHashSet().Contains);
        return pairs;
    }
}
