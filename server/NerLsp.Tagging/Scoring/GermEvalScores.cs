using NerLsp.Corpus;

namespace NerLsp.Tagging.Scoring;

/// <summary>
/// The metrics of GermEval 2014. Its two levels count from the outside, and an entity must be at the right one.
/// </summary>
internal sealed class GermEvalScores
{
    public Tally Strict => Outer + Inner;

    /// <summary>A derivation or a part, such as <c>LOCderiv</c>, counts as its plain type.</summary>
    public Tally Loose { get; private set; }

    public Tally Outer { get; private set; }

    public Tally Inner { get; private set; }

    public void Add(IEnumerable<EntitySpan> gold, IEnumerable<EntitySpan> predicted, TypeNames names)
    {
        var (expected, actual) = (ByLevel(gold), ByLevel(predicted));
        Outer += Count(1, names.KeyOf);
        Inner += Count(2, names.KeyOf);
        Loose += Count(1, Plain) + Count(2, Plain);

        Tally Count(int level, Func<string, string> typeOf)
        {
            var right = expected[level]
                .Select(entity => (entity.Range, typeOf(entity.Type)))
                .Intersect(actual[level].Select(entity => (entity.Range, typeOf(entity.Type))))
                .Count();
            return new(expected[level].Count(), actual[level].Count(), right, right);
        }

        string Plain(string type) =>
            names.KeyOf(
                type.EndsWith("deriv", StringComparison.OrdinalIgnoreCase) ? type[..^5]
                : type.EndsWith("part", StringComparison.OrdinalIgnoreCase) ? type[..^4]
                : type);
    }

    // Of two types on one span, the first is the outer.
    private static ILookup<int, EntitySpan> ByLevel(IEnumerable<EntitySpan> entities)
    {
        var ordered = entities.InReadingOrder(entity => entity.Range);
        return ordered.Zip(Nesting.LevelsFromOutside(ordered, entity => entity.Range))
            .ToLookup(pair => pair.Second, pair => pair.First);
    }
}
