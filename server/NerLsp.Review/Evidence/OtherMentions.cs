using System.Runtime.InteropServices;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Evidence;

/// <summary>How often some words are treated in one way, and how often in any other, apart from the place in question.</summary>
internal readonly record struct Votes(int For, int Against)
{
    public bool AreNearlyUnanimous => For > 0 && Against * 10 <= For;

    public static Votes operator +(Votes left, Votes right) => new(left.For + right.For, left.Against + right.Against);
}

/// <summary>Some places, in the document under review and in the rest of the corpus.</summary>
internal readonly record struct Tally(int InDocument, int InCorpus)
{
    public int Total => InDocument + InCorpus;

    public static Tally operator +(Tally left, Tally right) =>
        new(left.InDocument + right.InDocument, left.InCorpus + right.InCorpus);
}

/// <summary>How some words of a sentence are treated at their other places.</summary>
/// <param name="here">How they are treated in the sentence itself.</param>
internal sealed class OtherMentions(TokenRange tokens, Treatment here)
{
    // Words that are tagged at fewer of their places than one in this many are common words.
    private const int MostUsesPerTag = 10;

    private readonly List<(Treatment Treatment, Tally Places)> _counts = [];

    public TokenRange Tokens => tokens;

    public Treatment Here => here;

    public IReadOnlyList<(Treatment Treatment, Tally Places)> Counts => _counts;

    public Tally All => Count(_ => true);

    public Tally Untagged => Count(treatment => treatment == default);

    public Tally InLongerName => Count(treatment => treatment is { Type: null, Inside: not (null or Treatment.Crossed) });

    public Tally Crossed => Count(treatment => treatment.Inside == Treatment.Crossed);

    /// <summary>They have no tag here, but have one of a type at a fair share of their places.</summary>
    public bool AreOftenTagged =>
        here is { Type: null, Inside: not Treatment.Crossed }
        && _counts.Exists(count => count.Treatment.Type is { } type && IsFairShare(As(type)));

    public void Add(Treatment treatment, Tally places)
    {
        if (places.Total == 0) return;
        foreach (ref var count in CollectionsMarshal.AsSpan(_counts))
        {
            if (count.Treatment != treatment) continue;
            count.Places += places;
            return;
        }
        _counts.Add((treatment, places));
    }

    /// <param name="type">Its key.</param>
    public Tally As(string type) => Count(treatment => treatment.Type == type);

    public Tally AsOtherThan(string type) => Count(treatment => treatment.Type is { } other && other != type);

    public bool IsFairShare(Tally tagged) => tagged.Total > 0 && tagged.Total * MostUsesPerTag >= All.Total;

    public (Votes InDocument, Votes InCorpus) VotesOn(Treatment treatment)
    {
        Tally alike = default, other = default;
        foreach (var count in _counts)
        {
            if (count.Treatment == treatment) alike += count.Places;
            else if (count.Treatment.Inside == treatment.Inside) other += count.Places;
        }
        return (new(alike.InDocument, other.InDocument), new(alike.InCorpus, other.InCorpus));
    }

    /// <summary>Whether a treatment would change a tag here, and most of the comparable places have it.</summary>
    public bool IsOutvotedBy(Treatment usual)
    {
        if (usual == here || usual.Inside == Treatment.Crossed || (usual.Type is null && usual.Inside != here.Inside))
            return false;
        var (inDocument, inCorpus) = VotesOn(usual);
        var votes = inDocument + inCorpus;
        return votes.For > votes.Against && (inDocument.For > 0 || votes.For >= 2);
    }

    /// <summary>Whether the other places alone could make a candidate here.</summary>
    /// <param name="isRanked">A ranker also takes those that no majority asks for.</param>
    public bool Contest(bool isRanked)
    {
        foreach (var (usual, _) in _counts)
        {
            if (IsOutvotedBy(usual)) return true;
        }
        return isRanked && AreOftenTagged;
    }

    private Tally Count(Func<Treatment, bool> isWanted)
    {
        var tally = default(Tally);
        foreach (var (treatment, places) in _counts)
        {
            if (isWanted(treatment)) tally += places;
        }
        return tally;
    }
}
