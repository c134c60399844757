using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Signals;

/// <summary>What the corpus's own held-out model says.</summary>
internal static class ModelSignals
{
    public static Signal[] All { get; } =
    [
        Signal.Flag("model.prefers", site => site.Candidate.IsPreferred),
        new("model.slip", SlipOf),
        new("model.slipOdds", site => site.Candidate.IsPreferred ? Signal.LogOdds(site.Candidate.Confidence) : 0),
        new("model.slipTimesLength", site => SlipOf(site) * Math.Log(site.Tokens.Length)),
        new("model.slipThatShrinks", site => site.Replacement?.Tokens.Length < site.Tokens.Length ? SlipOf(site) : 0),
        new("model.slipThatUnwraps", site => site.Correction.Kind == CorrectionKind.Unwrap ? SlipOf(site) : 0),
        new("model.entity", site => site.Sentence.Model.Of(site.Subject)),
        new("model.entityOdds", site => Signal.LogOdds(site.Sentence.Model.Of(site.Subject))),
        new("model.anyTypeOdds", site => Signal.LogOdds(site.Sentence.Model.OfAnyType(site.Tokens))),
        new("model.otherType", site => site.Sentence.Model.OfOtherType(site.Subject)),
        new("model.coverOdds", site => Signal.LogOdds(site.Sentence.Model.MeanCovering(site.Tokens))),
        new("model.longerOdds", site => Signal.LogOdds(site.Sentence.Model.Sum(other => IsLonger(site, other)))),
        new("model.shorter", site => site.Sentence.Model.Sum(other => IsShorter(site, other))),
        new("model.replacement", site => site.Replacement is { } added ? site.Sentence.Model.Of(added) : 0),
    ];

    public static bool IsLonger(Site site, Mention other) =>
        other.Tokens.Overlaps(site.Tokens) && !site.Tokens.Contains(other.Tokens) && !site.Sentence.Tags.Contains(other);

    public static bool IsShorter(Site site, Mention other) =>
        site.Tokens.Contains(other.Tokens) && other.Tokens != site.Tokens && !site.Sentence.Tags.Contains(other);

    /// <summary>The chance of a slip, by the model's own calibration.</summary>
    private static double SlipOf(Site site) => site.Candidate.IsPreferred ? site.Candidate.Confidence : 0;
}
