using NerLsp.Crf.Training;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Profiles;

/// <summary>
/// How a corpus compares with a model that was trained elsewhere. Slips are rare and of many kinds, so one kind of
/// disagreement that is common is a rule of the corpus. What is left tells the corpus's rate of error.
/// </summary>
internal sealed class Conventions
{
    // What one kind of disagreement comes to in a corpus that follows the model's rules, as a share of a type's tags.
    private const double UsualRate = 0.02;

    // Leaving a tag out is by far the commonest slip.
    private const double UsualRateOfMissingTags = 0.06;

    // The sum of the model's confidences for each tag, at the rate of error that it was calibrated for.
    private const double CalibratedDoubtPerTag = 0.045;

    // A model that follows the corpus's rules reaches this F1 on any text of its language.
    private const double UsualAgreement = 0.6;

    // A blatant slip in a clean corpus must still be underlined, and a model that misfits must not grow surer for it.
    private const double LeastErrorFactor = 1.0 / 3;
    private const double MostErrorFactor = 1.5;

    private const double Doubted = 0.25;
    private const int LeastTagsOfAType = 50;
    private const int EstimationRounds = 20;

    private readonly ModelFit _fit;
    private readonly Dictionary<Departure, int> _places;
    private readonly Dictionary<Departure, double> _shareOfSlips;
    private readonly double _trust;
    private readonly double _errorFactor;

    public Conventions(ModelFit fit)
    {
        _fit = fit;
        _places = fit.Doubts.Where(doubt => doubt.Confidence >= Doubted).CountBy(doubt => doubt.Departure).ToDictionary();
        _trust = Math.Pow(Math.Min(1, fit.Agreement / UsualAgreement), 2);

        // Where slips of all kinds are common, each kind may be commoner before it is taken for a rule.
        _shareOfSlips = SharesOfSlips(Math.Max(1, ErrorFactor(SharesOfSlips(errorFactor: 1))));
        _errorFactor = Math.Min(MostErrorFactor, ErrorFactor(_shareOfSlips));
        Departures =
        [
            .. _places.Keys.Where(departure => _shareOfSlips[departure] * _trust < Doubted)
            .OrderByDescending(_places.GetValueOrDefault),
        ];
    }

    /// <summary>The ways in which the corpus departs throughout, the commonest first.</summary>
    public List<Departure> Departures { get; }

    /// <summary>The candidate's confidence in this corpus.</summary>
    public double Adjust(Candidate candidate)
    {
        // No rule explains a gap among mentions that the corpus itself tags.
        if (candidate is { Correction.Kind: CorrectionKind.Insert, Votes: { For: >= 2, AreNearlyUnanimous: true } })
            return candidate.Confidence;
        return Adjust(Departure.Of(candidate.Correction), candidate.Confidence, _errorFactor, _shareOfSlips);
    }

    private double Adjust(Departure departure, double confidence, double errorFactor, Dictionary<Departure, double> shares) =>
        LogisticRegression.Sigmoid(LogisticRegression.Logit(confidence) + Math.Log(errorFactor))
        * shares.GetValueOrDefault(departure, 1)
        * _trust;

    private Dictionary<Departure, double> SharesOfSlips(double errorFactor) => _places.ToDictionary(
        pair => pair.Key,
        pair =>
        {
            // Two standard errors are taken off, so that chance makes no rule.
            var rate = (pair.Value - 2 * Math.Sqrt(pair.Value)) / Math.Max(LeastTagsOfAType, _fit.TagsOf(pair.Key.Type));
            var usual = errorFactor * (pair.Key.Shape == DepartureShape.Untagged ? UsualRateOfMissingTags : UsualRate);
            return rate <= usual ? 1 : Math.Pow(usual / rate, 2);
        });

    /// <summary>
    /// The corpus's rate of error as a multiple of the calibrated one (Saerens, Latinne and Decaestecker 2002).
    /// </summary>
    private double ErrorFactor(Dictionary<Departure, double> shares)
    {
        var factor = 1.0;
        for (var round = 0; round < EstimationRounds; round++)
        {
            var expected = _fit.Doubts.Sum(doubt => Adjust(doubt.Departure, doubt.Confidence, factor, shares));
            factor = Math.Max(LeastErrorFactor, expected / _fit.Tags / CalibratedDoubtPerTag);
        }
        return factor;
    }
}
