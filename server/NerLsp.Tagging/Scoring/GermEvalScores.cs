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

    /// <summary>A document's entities at a level: those of that column if it has columns, else those at that depth.</summary>
    public static IReadOnlyList<EntitySpan> AtLevel(AnnotatedText document, int level)
    {
        if (document.InColumn is { } inColumn) return [.. inColumn(level - 1).Intersect(document.Entities)];

        // Of two types on one span, the first is the outer.
        var ordered = document.Entities.InReadingOrder(entity => entity.Range);
        var levels = Nesting.LevelsFromOutside(ordered, entity => entity.Range);
        return [.. ordered.Where((_, index) => levels[index] == level)];
    }

    /// <param name="level">1 for the outer entities, and 2 for the inner.</param>
    public void Add(int level, IReadOnlyList<EntitySpan> gold, IReadOnlyList<EntitySpan> predicted, TypeNames names)
    {
        if (level == 1) Outer += Count(names.KeyOf);
        else Inner += Count(names.KeyOf);
        Loose += Count(Plain);

        Tally Count(Func<string, string> typeOf)
        {
            var right = gold
                .Select(entity => (entity.Range, typeOf(entity.Type)))
                .Intersect(predicted.Select(entity => (entity.Range, typeOf(entity.Type))))
                .Count();
            return new(gold.Count, predicted.Count, right, right);
        }

        string Plain(string type) =>
            names.KeyOf(
                type.EndsWith("deriv", StringComparison.OrdinalIgnoreCase) ? type[..^5]
                : type.EndsWith("part", StringComparison.OrdinalIgnoreCase) ? type[..^4]
                : type);
    }
}
