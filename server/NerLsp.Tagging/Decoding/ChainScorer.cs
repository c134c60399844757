using System.Runtime.InteropServices;
using NerLsp.Crf;
using NerLsp.Crf.Simd;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Models;
using static NerLsp.Tagging.Features.FeatureExtractor;

namespace NerLsp.Tagging.Decoding;

/// <summary>Fills a lattice from a sentence's features. It keeps the summed weights of each unit that it has met.</summary>
internal sealed class ChainScorer(FeatureExtractor extractor, Chain chain)
{
    private readonly UnitSums[] _sums = [.. extractor.Layers.Select(layer => new UnitSums(layer.Slots * chain.Weights.Width))];
    private readonly List<Feature> _features = [];
    private RoutedRow[] _rows = [];
    private int[] _found = [];

    // The scores with spare rows at both ends, so that no addition needs a test for the sentence's edge.
    private float[] _padded = [];

    public Chain Chain => chain;

    public Lattice Lattice { get; } = new(chain.Transitions);

    public Posterior Posterior => field ??= new(Lattice);

    public void Score(Sequence sequence, List<Feature> loose)
    {
        var width = chain.Weights.Width;
        var padded = Buffers.Ensure(ref _padded, (sequence.Places + 2 * MaxReach) * width);
        padded.Clear();
        var found = Buffers.Ensure(ref _found, sequence.Places);
        for (var number = 0; number < _sums.Length; number++)
        {
            var (layer, sums) = (extractor.Layers[number], _sums[number]);
            var units = sequence.UnitsOf(number);
            for (var place = 0; place < units.Length; place++)
            {
                var key = units[place].Key;
                if (key == 0) continue;
                found[place] = sums.PlaceOf(key, out var isNew);
                if (isNew) Sum(layer, units[place], sums[found[place]]);
                else Kernels.Prefetch<float>(sums[found[place]]);
            }

            for (var place = 0; place < units.Length; place++)
                if (units[place].Key != 0) Lattice.Kernels.Add(padded[((MaxReach + place - layer.Last) * width)..], sums[found[place]]);
        }

        var columns = Lattice.Begin(sequence.Items.Length);
        padded.Slice(2 * MaxReach * width, columns.Length).CopyTo(columns);
        AddWeights(loose, columns);
        Lattice.Complete();
    }

    /// <param name="sum"><c>[slot][Width]</c></param>
    private void Sum(Layer layer, Unit unit, Span<float> sum)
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
        foreach (ref readonly var feature in CollectionsMarshal.AsSpan(features)) weights.Prefetch(feature.Key & mask);
        foreach (ref readonly var feature in CollectionsMarshal.AsSpan(features))
            if (weights.TryFind(feature.Key & mask, feature.Value, feature.Target, out rows[count])) count++;
        Lattice.Kernels.Route(scores, weights.Width, weights.Values, rows[..count]);
        if (chain.Overlay.IsEmpty) return;
        foreach (var feature in features) chain.Overlay.AddTo(scores[(feature.Target * weights.Width)..], feature.Key, feature.Value);
    }
}
