using NerLsp.Corpus.Text;

namespace NerLsp.Review.Evidence;

/// <summary>How often some words are treated in one way, and how often in any other, apart from the place in question.</summary>
internal readonly record struct Votes(int For, int Against)
{
    public bool AreNearlyUnanimous => For > 0 && Against * 10 <= For;

    public static Votes operator +(Votes left, Votes right) => new(left.For + right.For, left.Against + right.Against);
}

/// <summary>The places of some words in one index.</summary>
/// <param name="OwnFile">The indexed copy of the document under review, which must not count again.</param>
internal readonly record struct Testimony(Usage Usage, IndexedFile? OwnFile)
{
    public IEnumerable<Occurrence> Places()
    {
        var ownFile = OwnFile;
        return Usage.Places.Where(place => place.File != ownFile);
    }
}

/// <summary>The usage of some words in the document under review and in the rest of the corpus.</summary>
internal readonly record struct Precedents(Usage InDocument, Testimony[] InCorpus)
{
    /// <summary>Each way in which the words are treated somewhere.</summary>
    public IEnumerable<Treatment> Treatments()
    {
        IEnumerable<Treatment> all = InDocument.Treatments;
        foreach (var testimony in InCorpus) all = all.Union(testimony.Usage.Treatments);
        return all;
    }

    /// <param name="here">The place in question.</param>
    public (Votes InDocument, Votes InCorpus) VotesOn(Treatment treatment, Occurrence here)
    {
        var inCorpus = default(Votes);
        foreach (var (usage, ownFile) in InCorpus) inCorpus += Tally(usage, ownFile, treatment, here);
        return (Tally(InDocument, exceptFile: null, treatment, here), inCorpus);
    }

    /// <summary>The other places, those in the document first.</summary>
    public IEnumerable<Occurrence> Others(Occurrence here) => InDocument.Places
        .Concat(InCorpus.SelectMany(testimony => testimony.Places()))
        .Where(place => place.SentenceHash != here.SentenceHash || place.Treatment != here.Treatment);

    private static Votes Tally(Usage usage, IndexedFile? exceptFile, Treatment treatment, Occurrence here)
    {
        var votes = default(Votes);
        foreach (var other in usage.Treatments)
        {
            if (other.Inside != treatment.Inside) continue;
            var count = usage.Count(other, exceptFile, other == here.Treatment ? here.SentenceHash : null);
            votes += other == treatment ? new Votes(count, 0) : new(0, count);
        }

        return votes;
    }
}
