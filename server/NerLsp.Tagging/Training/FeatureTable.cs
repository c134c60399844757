using System.Runtime.InteropServices;
using NerLsp.Crf;
using NerLsp.Crf.Simd;
using NerLsp.Crf.Training;
using NerLsp.Tagging.Extraction;
using NerLsp.Tagging.Features;
using static NerLsp.Tagging.Features.Sequence;

namespace NerLsp.Tagging.Training;

/// <summary>A corpus's features as a dataset, with the key and frequency of each feature number.</summary>
internal sealed record FeatureTable(Dataset Data, uint[] Keys, int[] Frequencies);

internal sealed class FeatureTableBuilder(FeatureExtractor extractor)
{
    private readonly Dataset _data = new();
    private readonly KeyNumbers _numbers = new();
    private readonly List<uint> _keys = [];

    // For each layer, the first of each unit's bundles. A unit has one for each slot.
    private readonly KeyNumbers[] _bundlesOfUnit = [.. extractor.Layers.Select(_ => new KeyNumbers())];
    private readonly List<Feature> _features = [];
    private readonly List<(List<int> Bundles, List<int> Features)> _items = [];

    /// <param name="loose">Binary features, with items as their targets.</param>
    /// <param name="endsEachItem">Make each item a sequence of its own.</param>
    public void Add(Sequence sequence, List<Feature> loose, bool endsEachItem)
    {
        var length = sequence.Items.Length;
        foreach (var feature in loose) _numbers.Prefetch(feature.Key & extractor.KeyMask);
        while (_items.Count < length) _items.Add(([], []));
        for (var number = 0; number < _bundlesOfUnit.Length; number++)
        {
            var layer = extractor.Layers[number];
            var units = sequence.UnitsOf(number);
            for (var place = 0; place < units.Length; place++)
            {
                if (units[place] == 0) continue;
                var (first, firstItem) = (BundlesOf(number, units[place]), place - MaxReach - layer.Last);
                for (var item = Math.Max(0, firstItem); item < Math.Min(length, firstItem + layer.Slots); item++)
                    _items[item].Bundles.Add(first + item - firstItem);
            }
        }

        foreach (var feature in loose) _items[feature.Target].Features.Add(NumberOf(feature.Key));
        foreach (var (bundles, features) in CollectionsMarshal.AsSpan(_items)[..length])
        {
            _data.BundlesOfItem.Add(CollectionsMarshal.AsSpan(bundles));
            _data.FeaturesOfItem.Add(CollectionsMarshal.AsSpan(features));
            bundles.Clear();
            features.Clear();
            if (endsEachItem) _data.EndSequence();
        }

        if (!endsEachItem) _data.EndSequence();
    }

    /// <summary>Drops the rare bigrams, and numbers the rest anew with the bundled features first.</summary>
    public FeatureTable Finish(int minCount)
    {
        var counts = CountFeatures();
        var isBundled = new bool[counts.Length];
        foreach (var feature in _data.Bundles.All) isBundled[feature.Row] = true;
        _data.FeaturesOfItem.RemoveAll(feature => counts[feature] < minCount);

        var (keys, frequencies, renumbered) = (new List<uint>(), new List<int>(), new int[counts.Length]);
        Keep(number => isBundled[number]);
        _data.BundledFeatureCount = keys.Count;
        Keep(number => !isBundled[number] && counts[number] >= minCount);
        _data.FeatureCount = keys.Count;
        foreach (ref var feature in _data.FeaturesOfItem.All) feature = renumbered[feature];
        foreach (ref var feature in _data.Bundles.All) feature = feature with { Row = renumbered[feature.Row] };
        return new(_data, [.. keys], [.. frequencies]);

        void Keep(Func<int, bool> isKept)
        {
            for (var number = 0; number < _keys.Count; number++)
            {
                if (!isKept(number)) continue;
                renumbered[number] = keys.Count;
                keys.Add(_keys[number]);
                frequencies.Add(counts[number]);
            }
        }
    }

    private int[] CountFeatures()
    {
        var (counts, uses) = (new int[_keys.Count], new int[_data.Bundles.Count]);
        foreach (var feature in _data.FeaturesOfItem.All) counts[feature]++;
        foreach (var bundle in _data.BundlesOfItem.All) uses[bundle]++;
        for (var bundle = 0; bundle < uses.Length; bundle++)
        {
            foreach (var feature in _data.Bundles[bundle]) counts[feature.Row] += uses[bundle];
        }

        return counts;
    }

    private int BundlesOf(int layer, ulong unit)
    {
        if (_bundlesOfUnit[layer].Find(unit) is >= 0 and var known) return known;
        var first = _bundlesOfUnit[layer].Add(unit, _data.Bundles.Count);
        _features.Clear();
        extractor.OfUnit(extractor.Layers[layer], unit, _features);
        foreach (var feature in _features) _numbers.Prefetch(feature.Key & extractor.KeyMask);
        Span<ScaledRow> rows = stackalloc ScaledRow[_features.Count];
        for (var slot = 0; slot < extractor.Layers[layer].Slots; slot++)
        {
            var count = 0;
            foreach (ref readonly var feature in CollectionsMarshal.AsSpan(_features))
                if (feature.Target == slot) rows[count++] = new(NumberOf(feature.Key), feature.Value);
            _data.Bundles.Add(rows[..count]);
        }

        return first;
    }

    private int NumberOf(uint key)
    {
        key &= extractor.KeyMask;
        if (_numbers.Find(key) is >= 0 and var known) return known;
        _keys.Add(key);
        return _numbers.Add(key, _keys.Count - 1);
    }
}
