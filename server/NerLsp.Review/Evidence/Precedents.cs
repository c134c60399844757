namespace NerLsp.Review.Evidence;

/// <summary>How often some words are treated in one way, and how often in any other, apart from the place in question.</summary>
internal readonly record struct Votes(int For, int Against)
{
    public static Votes operator +(Votes left, Votes right) => new(left.For + right.For, left.Against + right.Against);
}

/// <summary>The usage of some words in the document under review and in the rest of the corpus.</summary>
/// <param name="OwnFile">The saved copy of the document, which the corpus must not count again.</param>
internal readonly record struct Precedents(Usage InDocument, Usage InCorpus, IndexedFile? OwnFile)
{
    /// <param name="here">The place in question.</param>
    public (Votes InDocument, Votes InCorpus) VotesOn(Treatment treatment, Occurrence here) =>
        (Tally(InDocument, null, treatment, here), Tally(InCorpus, OwnFile, treatment, here));

    /// <summary>The other places, those in the document first.</summary>
    public IEnumerable<Occurrence> Others(Occurrence here)
    {
        var ownFile = OwnFile;
        return InDocument.Places.Concat(InCorpus.Places.Where(place => place.File != ownFile))
            .Where(place => place.SentenceHash != here.SentenceHash || place.Treatment != here.Treatment);
    }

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
