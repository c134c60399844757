using NerLsp.Crf.Simd;

namespace NerLsp.Crf.Training;

/// <summary>One sequence's features, item by item, with a random share of them dropped.</summary>
internal sealed class SequenceFeatures
{
    private const int CoinCount = 1 << 16;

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
