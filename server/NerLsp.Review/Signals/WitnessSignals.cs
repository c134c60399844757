namespace NerLsp.Review.Signals;

/// <summary>What a shipped model says. It cannot have learned the corpus's mistakes, and counts as far as it fits.</summary>
internal static class WitnessSignals
{
    public static Signal[] All { get; } =
    [
        Trusted("witness.trust", (_, _) => 1),
        Trusted("witness.entity", (site, witness) => witness.Of(site.Subject)),
        Trusted("witness.entityOdds", (site, witness) => Signal.LogOdds(witness.Of(site.Subject))),
        Trusted("witness.anyType", (site, witness) => witness.OfAnyType(site.Tokens)),
        Trusted("witness.cover", (site, witness) => witness.MeanCovering(site.Tokens)),
        Trusted("witness.longer", (site, witness) => witness.Sum(other => ModelSignals.IsLonger(site, other))),
        Trusted("witness.shorter", (site, witness) => witness.Sum(other => ModelSignals.IsShorter(site, other))),
        Trusted("witness.replacement", (site, witness) => site.Replacement is { } added ? witness.Of(added) : 0),
    ];

    private static Signal Trusted(string name, Func<Site, Opinion, double> measure) => new(name, site =>
        site.Sentence.Witness is { } witness
            ? Math.Pow(site.Sentence.TrustIn(site.Subject.Type), 2) * measure(site, witness)
            : 0);
}
