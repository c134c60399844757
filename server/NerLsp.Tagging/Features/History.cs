using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Features;

/// <summary>The features by which a Markov model sees its last two decisions.</summary>
internal static class History
{
    /// <param name="last">Null past the sentence's edge, and so is <paramref name="earlier"/>.</param>
    public static void Add(JointTag? last, JointTag? earlier, WordType word, int target, List<Feature> features)
    {
        ReadOnlySpan<ulong> contents =
        [
            HashOf(last),
            HashOf(earlier),
            Hashing.Mix(HashOf(last), HashOf(earlier)),
            Hashing.Mix(HashOf(last), word.Hash),
        ];
        for (var detail = 0; detail < contents.Length; detail++)
            features.Add(Feature.Of(Trait.Of(Template.History, detail, contents[detail], reach: 0), 0, target));
    }

    private static ulong HashOf(JointTag? tag) => tag is { Bits: var bits } ? Hashing.Mix((ulong)bits, (ulong)(bits >> 64)) : 0;
}
