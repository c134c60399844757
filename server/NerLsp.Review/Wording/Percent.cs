namespace NerLsp.Review.Wording;

internal static class Percent
{
    /// <summary>Never 0% or 100%: a model is not certain.</summary>
    public static string Format(double probability) => probability switch
    {
        >= 0.995 => ">99%",
        < 0.005 => "<1%",
        _ => $"{Math.Round(100 * probability, MidpointRounding.AwayFromZero)}%",
    };
}
