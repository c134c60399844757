using System.Runtime.InteropServices;
using NerLsp.Crf;
using NerLsp.Crf.Simd;
using NerLsp.Tagging.Extraction;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Models;
using static NerLsp.Tagging.Features.Sequence;

namespace NerLsp.Tagging.Decoding;

/// <summary>Fills a lattice from a sentence's features. It keeps the summed weights of each unit that it has met.</summary>
internal sealed class ChainScorer(FeatureExtractor extractor, Chain chain)
{
    private readonly List<Feature> _features = [];
    private RoutedRow[] _rows = [];

    // The scores with spare rows at both ends, so that no addition needs a test for the sentence's edge.
    private float[] _padded = [];

    public Chain Chain => chain;

    public Lattice Lattice { get; } = new(chain.Transitions);

    public Posterior Posterior => field ??= new(Lattice);

    private UnitSums[] Sums => field ??= Array.ConvertAll(
        extractor.Layers, layer => new UnitSums(layer.Slots * chain.Weights.Width, (unit, sum) => Sum(layer, unit, sum)));

    public void Score(Sequence sequence, List<Feature> loose)
    {
        var width = chain.Weights.Width;
        var padded = Buffers.Ensure(ref _padded, (sequence.Places + 2 * MaxReach) * width);
        padded.Clear();
        var (layers, sums) = (extractor.Layers, Sums);
        for (var number = 0; number < layers.Length; number++) sums[number].Pick(sequence.UnitsOf(number));
        for (var number = 0; number < layers.Length; number++)
            sums[number].AddPicked(padded[((MaxReach - layers[number].Last) * width)..], width, Lattice.Kernels);

        var columns = Lattice.Begin(sequence.Items.Length);
        padded.Slice(2 * MaxReach * width, columns.Length).CopyTo(columns);
        AddWeights(loose, columns);
        Lattice.Complete();
    }

    /// <param name="sum"><c>[slot][Width]</c></param>
    private void Sum(Layer layer, ulong unit, Span<float> sum)
    {
        _features.Clear();
        extractor.OfUnit(layer, unit, _features);
        AddWeights(_features, sum);
    }

    /// <summary>Adds the weights of some features to the rows that they target.</summary>
    public void AddWeights(List<Feature> features, Span<float> scores)
    {
        var (weights, mask, count) = (chain.Weights, extractor.KeyMask, 0);
        var rows = Buffers.Ensure(ref _rows, features.Count);
        foreach (ref readonly var feature in CollectionsMarshal.AsSpan(features))
        {
            rows[count] = QuantizedWeights.Sought(feature.Key & mask, feature.Value, feature.Target);
            count += weights.MayHave(feature.Key & mask) ? 1 : 0;
        }

        weights.AddTo(scores, rows[..count], Lattice.Kernels);
        if (chain.Overlay.IsEmpty) return;
        foreach (var feature in features)
            chain.Overlay.AddTo(scores[(feature.Target * weights.Width)..], feature.Key, feature.Value);
    }
}
