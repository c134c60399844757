using System.Runtime.InteropServices;

namespace NerLsp.Review.Evidence;

/// <summary>What an index knows of one phrase. Standings go by their numbers in that index.</summary>
internal sealed class PhraseUsage(int number, uint[] words)
{
    public int Number => number;

    public uint[] Words => words;

    /// <summary>Some place has a tag on exactly these words, or once had.</summary>
    public bool WasTagged { get; set; }

    /// <summary>It grows whenever a sentence with the phrase comes or goes.</summary>
    public int Stamp { get; private set; }

    /// <summary>The places with each standing. Null until they are first asked for.</summary>
    public List<(int Standing, int Places)>? Totals { get; set; }

    /// <summary>The same within the copies of a sentence, kept where it has many.</summary>
    public Dictionary<uint, CopyCounts>? InCopies { get; set; }

    public void Touch()
    {
        Stamp++;
        InCopies = null;
    }

    public void Count(int standing, int step)
    {
        foreach (ref var total in CollectionsMarshal.AsSpan(Totals))
        {
            if (total.Standing != standing) continue;
            total.Places += step;
            return;
        }
        Totals!.Add((standing, step));
    }
}

/// <summary>The places of a phrase in the copies of one sentence.</summary>
internal sealed class CopyCounts
{
    private const int AnyOwner = int.MinValue;

    private readonly Dictionary<(int Standing, int Owner), int> _places = [];

    public void Add(int standing, int owner)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(_places, (standing, owner), out _)++;
        CollectionsMarshal.GetValueRefOrAddDefault(_places, (standing, AnyOwner), out _)++;
    }

    public (int All, int OfOwner) Of(int standing, int owner) =>
        (_places.GetValueOrDefault((standing, AnyOwner)), _places.GetValueOrDefault((standing, owner)));

    public void Clear() => _places.Clear();
}
