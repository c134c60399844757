using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NerLsp.Crf.Simd;

namespace NerLsp.Crf.Training;

/// <summary>Lists of lists in one array.</summary>
internal sealed class Ragged<T>
{
    private readonly List<int> _starts = [0];
    private readonly List<T> _items = [];

    public int Count => _starts.Count - 1;

    public Span<T> All => CollectionsMarshal.AsSpan(_items);

    public Span<T> this[int list] => All[_starts[list].._starts[list + 1]];

    public void Add(ReadOnlySpan<T> list)
    {
        _items.AddRange(list);
        _starts.Add(_items.Count);
    }

    /// <summary>Removes items in place, and gives their memory back.</summary>
    public void RemoveAll(Func<T, bool> isUnwanted)
    {
        var (items, kept, start) = (_items, 0, 0);
        for (var list = 1; list < _starts.Count; list++)
        {
            for (var index = start; index < _starts[list]; index++)
                if (!isUnwanted(items[index])) items[kept++] = items[index];
            (start, _starts[list]) = (_starts[list], kept);
        }

        CollectionsMarshal.SetCount(items, kept);
        items.TrimExcess();
    }
}

/// <summary>
/// The features of some sequences, numbered from 0. Features that always occur together, such as all those of
/// one word, form a bundle that is stored once. The rest are binary and listed item by item.
/// </summary>
internal sealed class Dataset
{
    private readonly List<int> _sequenceStarts = [0];

    public int FeatureCount { get; set; }

    /// <summary>The features that occur in bundles are numbered first.</summary>
    public int BundledFeatureCount { get; set; }

    public Ragged<ScaledRow> Bundles { get; } = new();

    public Ragged<int> BundlesOfItem { get; } = new();

    public Ragged<int> FeaturesOfItem { get; } = new();

    public int SequenceCount => _sequenceStarts.Count - 1;

    public int ItemCount => _sequenceStarts[^1];

    public (int First, int Length) ItemsOf(int sequence) =>
        (_sequenceStarts[sequence], _sequenceStarts[sequence + 1] - _sequenceStarts[sequence]);

    public unsafe void PrefetchBundlesOf(int item)
    {
        foreach (var bundle in BundlesOfItem[item])
            Kernels.Prefetch(Unsafe.AsPointer(ref MemoryMarshal.GetReference(Bundles[bundle])));
    }

    /// <summary>Ends a sequence after the items added so far.</summary>
    public void EndSequence() => _sequenceStarts.Add(FeaturesOfItem.Count);
}
