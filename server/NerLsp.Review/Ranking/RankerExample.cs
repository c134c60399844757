using NerLsp.Review.Judging;

namespace NerLsp.Review.Ranking;

/// <param name="Doubt">The model's calibrated confidence. Null unless it or a majority asks for the correction.</param>
/// <param name="Outcome">1 for a mistake, 0 for none, or something in between.</param>
/// <param name="Weight">How many candidates it stands for.</param>
internal sealed record RankerExample(float[] Signals, bool IsTagged, double? Doubt, double Outcome, double Weight)
{
    /// <param name="candidate">Measured, but not yet rated.</param>
    public static RankerExample Of(Candidate candidate, double outcome, double weight) => new(
        candidate.Signals,
        IsTagged: candidate.Correction.ChangesATag,
        Doubt: candidate.IsPreferred ? candidate.Confidence : null,
        outcome,
        weight);
}
