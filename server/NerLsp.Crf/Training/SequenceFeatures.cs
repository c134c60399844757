using NerLsp.Crf.Simd;

namespace NerLsp.Crf.Training;

/// <summary>One sequence's features, item by item, with a random share of them dropped.</summary>
internal sealed class SequenceFeatures
{
    private const int CoinCount = 1 << 16;
    private const float CertainScore = 40;

    private readonly Dataset _data;
    private readonly Random _random;
    private readonly float _boost;

    // Coins tossed ahead of time. An item reads a run of them from a random place, which needs no branch.
    private readonly byte[] _keeps = new byte[CoinCount];
    private ScaledRow[] _rows = new ScaledRow[1024];
    private int[] _starts = [];

    public SequenceFeatures(Dataset data, double dropout, Random random)
    {
        (_data, _random, _boost) = (data, random, (float)(1 / (1 - dropout)));
        for (var coin = 0; coin < CoinCount; coin++) _keeps[coin] = random.NextDouble() >= dropout ? (byte)1 : (byte)0;
    }

    public Span<ScaledRow> this[int item] => _rows.AsSpan(_starts[item], _starts[item + 1] - _starts[item]);

    /// <summary>Loads a sequence and puts its scores into the lattice.</summary>
    public void Score(int sequence, float[] weights, Lattice lattice)
    {
        var (first, length) = _data.ItemsOf(sequence);
        var width = lattice.Transitions.Graph.Width;
        var columns = lattice.Begin(length);
        Buffers.Ensure(ref _starts, length + 1)[0] = 0;
        for (var item = 0; item < length; item++)
        {
            _starts[item + 1] = Load(first + item, _starts[item]);
            lattice.Kernels.Gather(columns.Slice(item * width, width), weights, this[item]);
        }

        lattice.Complete();
    }

    /// <summary>
    /// The same for the last visit of a sequence. An item that rests has no features, and no label but the right one.
    /// </summary>
    public void Score(RestingItems visit, float[] weights, Lattice lattice)
    {
        var items = visit.Items;
        var graph = lattice.Transitions.Graph;
        var columns = lattice.Begin(items.Length);
        Buffers.Ensure(ref _starts, items.Length + 1)[0] = 0;
        // Each pass fetches what the next one reads, so that the waits for memory overlap.
        foreach (var item in items)
        {
            if (item != RestingItems.Resting) _data.PrefetchBundlesOf(item);
        }

        for (var place = 0; place < items.Length; place++)
            _starts[place + 1] = items[place] == RestingItems.Resting ? _starts[place] : Load(items[place], _starts[place]);
        for (var place = 0; place < items.Length; place++)
            lattice.Kernels.Gather(columns.Slice(place * graph.Width, graph.Width), weights, this[place]);

        lattice.Complete();
        for (var place = 0; place < items.Length; place++)
        {
            if (items[place] == RestingItems.Resting)
                lattice.LabelScores[place * graph.Stride + visit.Gold[place]] = CertainScore;
        }
    }

    private int Load(int item, int count)
    {
        var (keeps, boost) = (_keeps, _boost);
        var coin = (ushort)_random.Next(CoinCount);
        foreach (var bundle in _data.BundlesOfItem[item])
        {
            var features = _data.Bundles[bundle];
            var rows = Room(count + features.Length);
            foreach (var feature in features)
            {
                rows[count] = new(feature.Row, feature.Scale * boost);
                count += keeps[coin++];
            }
        }

        var loose = _data.FeaturesOfItem[item];
        var rest = Room(count + loose.Length);
        foreach (var feature in loose)
        {
            rest[count] = new(feature, boost);
            count += keeps[coin++];
        }

        return count;
    }

    private ScaledRow[] Room(int length)
    {
        if (_rows.Length < length) Array.Resize(ref _rows, 2 * length);
        return _rows;
    }
}
