using NerLsp.Corpus;

namespace NerLsp.Tagging.Scoring;

/// <param name="Found">The gold entities that were predicted.</param>
/// <param name="Right">The predictions that are gold. By level this can differ from <paramref name="Found"/>.</param>
internal readonly record struct Tally(int Gold, int Predicted, int Found, int Right)
{
    public double Precision => Predicted == 0 ? 0 : (double)Right / Predicted;

    public double Recall => Gold == 0 ? 0 : (double)Found / Gold;

    public double F1 => Precision + Recall == 0 ? 0 : 2 * Precision * Recall / (Precision + Recall);

    public static Tally operator +(Tally left, Tally right) =>
        new(left.Gold + right.Gold, left.Predicted + right.Predicted, left.Found + right.Found, left.Right + right.Right);
}

/// <summary>
/// Precision, recall and F1 for exact span and type. An entity counts at the level that it has in its own
/// annotation: gold for recall, predicted for precision.
/// </summary>
/// <param name="onlyTypes">If given, entities of other types are left out on both sides.</param>
internal sealed class Scorecard(IReadOnlyList<string>? onlyTypes = null)
{
    /// <summary>An entity also counts if the other side has an overlapping one of its type. Each can be used once.</summary>
    public bool AcceptsOverlap { get; init; }

    public Tally Total { get; private set; }

    public SortedDictionary<string, Tally> ByType { get; } = new(StringComparer.Ordinal);

    public SortedDictionary<int, Tally> ByLevel { get; } = [];

    /// <summary>The VLSP 2018 campaign scores three types, at all levels.</summary>
    public static Scorecard Vlsp2018() => new(["PERSON", "ORGANIZATION", "LOCATION"]);

    public void Add(IEnumerable<EntitySpan> gold, IEnumerable<EntitySpan> predicted, TypeNames names)
    {
        var (expected, actual) = Subtypes.Comparable(gold, predicted, names);
        var (missed, wrong) = (expected.Except(actual).ToList(), actual.Except(expected).ToList());
        if (AcceptsOverlap) SpanMatching.Take(missed, wrong, (left, right) => left.Type == right.Type);
        Count(expected, [.. missed], matches => new(1, 0, matches, 0));
        Count(actual, [.. wrong], matches => new(0, 1, 0, matches));
    }

    private void Count(List<EntitySpan> entities, HashSet<EntitySpan> unmatched, Func<int, Tally> tallyOf)
    {
        foreach (var (entity, level) in entities.Zip(Nesting.Levels(entities, entity => entity.Range)))
        {
            var type = TypeNames.ParentOf(entity.Type);
            if (onlyTypes?.Contains(type) == false) continue;
            var tally = tallyOf(unmatched.Contains(entity) ? 0 : 1);
            Total += tally;
            ByType[type] = ByType.GetValueOrDefault(type) + tally;
            ByLevel[level] = ByLevel.GetValueOrDefault(level) + tally;
        }
    }
}
