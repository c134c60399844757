using NerLsp.Crf;
using NerLsp.Tagging.Labels;

namespace NerLsp.Tagging.Decoding;

/// <summary>The exact probability of each entity that has any to speak of.</summary>
internal static class SpanMarginals
{
    public const float Smallest = 0.001f;

    /// <summary>
    /// A span's probability is that of starting it and continuing to its end, less that of continuing once more.
    /// It is summed over the levels that the entity could stand at.
    /// </summary>
    public static void Add(Posterior posterior, int length, IReadOnlyList<EntityKind> kinds, Dictionary<Mention, float> marginals)
    {
        for (var start = 0; start < length; start++)
        {
            if (posterior.Marginal(start, label: 0) > 1 - Smallest / 4) continue;
            foreach (var kind in kinds)
            {
                var reaching = posterior.StartRun(start, kind.Starts);
                for (var end = start + 1; reaching >= Smallest / 4; end++)
                {
                    var further = posterior.ExtendRun(kind.Continues);
                    var mention = new Mention(start, end, kind.Type);
                    if (reaching - further >= Smallest / 4)
                        marginals[mention] = Math.Min(1, marginals.GetValueOrDefault(mention) + reaching - further);
                    reaching = further;
                }
            }
        }
    }
}
