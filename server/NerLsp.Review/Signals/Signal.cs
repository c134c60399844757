using NerLsp.Crf.Training;

namespace NerLsp.Review.Signals;

/// <summary>One number that says something about a candidate, in any language and tag set.</summary>
/// <param name="Name">Its weights are stored under this.</param>
internal sealed record Signal(string Name, Func<Site, double> Measure)
{
    public static Signal Flag(string name, Func<Site, bool> holds) => new(name, site => holds(site) ? 1 : 0);

    /// <summary>Models are not to be believed beyond one in a thousand.</summary>
    public static double LogOdds(double probability) => LogisticRegression.Logit(probability, margin: 1e-3);

    /// <summary>The first few places say the most.</summary>
    public static double Damped(int count) => Math.Log(1 + Math.Clamp(count, 0, 50));

    /// <summary>A share that stays near zero while there are few places.</summary>
    public static double Share(int part, int whole) => Math.Clamp(part, 0, Math.Max(0, whole)) / (Math.Max(0, whole) + 1.0);
}
