using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;

namespace NerLsp.Tagging.Decoding;

/// <summary>A feature at an item where two annotations have different labels.</summary>
internal readonly record struct ContrastFeature(Feature Feature, int Label, int OtherLabel);

internal static class Contrast
{
    /// <summary>The features that tell two annotations apart, in the sentence that a tagger read last.</summary>
    public static List<ContrastFeature> Between(
        Tagger tagger, IChainScores chain, IReadOnlyList<Mention> one, IReadOnlyList<Mention> other)
    {
        var sequence = tagger.Decoder.Sequence;
        var (labels, otherLabels) = (new int[sequence.Items.Length], new int[sequence.Items.Length]);
        chain.Label(one, labels);
        chain.Label(other, otherLabels);
        var features = new List<Feature>();
        for (var item = 0; item < labels.Length; item++)
        {
            if (labels[item] != otherLabels[item] && Math.Min(labels[item], otherLabels[item]) >= 0)
                tagger.Decoder.Analyzer.Extractor.OfToken(sequence, item, features);
        }
        return features.ConvertAll(feature => new ContrastFeature(feature, labels[feature.Target], otherLabels[feature.Target]));
    }
}
