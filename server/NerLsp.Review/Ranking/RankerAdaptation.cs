namespace NerLsp.Review.Ranking;

/// <summary>Fits the shipped ranker to one corpus, on slips that were simulated in it.</summary>
/// <param name="AsItIs">The corpus's own candidates. A few are mistakes, but nobody knows which.</param>
/// <param name="AtSlips">Those at simulated slips.</param>
internal sealed record RankerAdaptation(List<RankerExample> AsItIs, List<RankerExample> AtSlips)
{
    // All slips of a kind together weigh this much, against the inertia of the shipped weights.
    private const double MostSlipWeight = 200;
    private const double Inertia = 600;

    // In the corrected corpora, the model's own errors pass for up to this share of the simulated slips.
    private const double ShareOfModelErrors = 0.4;

    // The mean squared confidence of the doubts: at most the first in the corrected corpora, where most are the model's errors.
    private const double FaintDoubts = 0.07;
    private const double SureDoubts = 0.15;

    public SignalScales TaggedScales { get; } = SignalScales.Of(AsItIs.FindAll(example => example.IsTagged));

    /// <summary>Those of the doubted places, since the number of others depends on the script and the tag set.</summary>
    public SignalScales UntaggedScales { get; } = SignalScales.Of(UsualUntagged(AsItIs));

    public RankerExample Standardize(RankerExample example) =>
        example with { Signals = (example.IsTagged ? TaggedScales : UntaggedScales).Standardize(example.Signals) };

    public Ranker Of(ShippedRanker shipped)
    {
        var ranker = new Ranker(
            new(TaggedScales, Adapt(shipped.Tagged, isTagged: true)),
            new(UntaggedScales, Adapt(shipped.Untagged, isTagged: false)),
            shipped.Confidence,
            Slips: default,
            SlipShare: 0,
            Regularity());
        var scored = AsItIs.Concat(AtSlips)
            .Select(example => (ranker.ScoreOf(example), example.Outcome, example.Weight))
            .ToList();
        return ranker with { Slips = OddsLine.Fit(scored), SlipShare = SlipShareOf(ranker) };
    }

    private static List<RankerExample> UsualUntagged(List<RankerExample> candidates)
    {
        // A model that hardly errs leaves too few doubts to tell what is usual.
        const int leastDoubts = 20;
        var untagged = candidates.FindAll(example => !example.IsTagged);
        return untagged.FindAll(example => example.Doubt is not null) is { Count: >= leastDoubts } doubted ? doubted : untagged;
    }

    private double Regularity()
    {
        var doubts = AsItIs.Select(example => example.Doubt).OfType<double>().ToList();
        var sureness = doubts.Sum(doubt => doubt * doubt) / (doubts.Count + 2);
        return Math.Clamp((sureness - FaintDoubts) / (SureDoubts - FaintDoubts), 0, 1);
    }

    private RankerWeights Adapt(RankerWeights shipped, bool isTagged)
    {
        var slips = AtSlips.FindAll(example => example.IsTagged == isTagged && example.Outcome > 0);
        if (slips.Count == 0) return shipped;
        var scale = MostSlipWeight / slips.Sum(slip => slip.Weight);
        var examples = AsItIs.Concat(AtSlips)
            .Where(example => example.IsTagged == isTagged)
            .Select(example => Standardize(example) with { Weight = example.Weight * scale });
        return shipped.FittedTo([.. examples], Inertia);
    }

    /// <summary>
    /// Candidates that score like the plainest quarter of the simulated slips are nearly all slips too, so their number tells
    /// the corpus's rate of error (Elkan and Noto 2008).
    /// </summary>
    private double SlipShareOf(Ranker ranker)
    {
        var slips = AtSlips.Where(example => example.Outcome > 0).OrderByDescending(ranker.ScoreOf).ToList();
        if (slips[..(slips.Count / 4)] is not [.., var least] plainest) return 0;
        var threshold = ranker.ScoreOf(least);
        var asPlain = AsItIs.Where(example => ranker.ScoreOf(example) >= threshold).Sum(example => example.Weight);
        return Math.Max(0, asPlain / plainest.Sum(slip => slip.Weight) - ShareOfModelErrors);
    }
}
