using System.Runtime.InteropServices;

namespace NerLsp.Tagging.Decoding;

/// <summary>
/// The summed weights of each unit of one layer. They lie in a few pinned blocks, because as an array each they
/// would keep the garbage collector copying them.
/// </summary>
/// <param name="length">The number of floats in one sum.</param>
internal sealed class UnitSums(int length)
{
    private const int BlockBits = 7;

    // Most keys are small word numbers, which an array finds sooner than a hash table does.
    private const int MostInArray = 1 << 18;

    private readonly Dictionary<ulong, int> _otherPlaces = [];
    private readonly List<float[]> _blocks = [];
    private int[] _places = new int[256];
    private int _count;

    public Span<float> this[int place] => _blocks[place >> BlockBits].AsSpan((place & ((1 << BlockBits) - 1)) * length, length);

    /// <summary>The place of a unit's sum. A new one is all zero.</summary>
    public int PlaceOf(ulong key, out bool isNew)
    {
        if (key < MostInArray && (int)key >= _places.Length) Array.Resize(ref _places, 2 * (int)key);

        // Places are stored plus one, so that 0 means none.
        ref var place = ref key < MostInArray ? ref _places[key] : ref CollectionsMarshal.GetValueRefOrAddDefault(_otherPlaces, key, out _);
        isNew = place == 0;
        if (!isNew) return place - 1;
        if (_count >> BlockBits == _blocks.Count) _blocks.Add(GC.AllocateArray<float>(length << BlockBits, pinned: true));
        place = ++_count;
        return place - 1;
    }
}
