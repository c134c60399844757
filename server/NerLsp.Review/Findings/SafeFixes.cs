using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Findings;

/// <summary>Which of a model's fixes may be applied with nobody looking.</summary>
internal static class SafeFixes
{
    private const double LeastConfidence = 0.8;
    private const double LeastUnsafeConfidence = 0.9;

    /// <summary>
    /// A threshold that the user has set decides alone. What a review taught can hold a fix back, but never adds one.
    /// </summary>
    public static bool IsAutomatic(this Finding finding, ReviewOptions options)
    {
        if (finding is not { Candidate: { } candidate, IsForeign: false }) return false;
        var confidence = Math.Min(finding.Confidence, finding.UntaughtConfidence);
        if (confidence < options.MinConfidence) return false;
        if (options.FixConfidence is { } threshold) return confidence >= threshold;
        if (options.TakesUnsafeFixes && confidence >= LeastUnsafeConfidence) return true;
        return confidence >= LeastConfidence && candidate.Votes.AreNearlyUnanimous && HasProvedRight(candidate.Correction);
    }

    /// <summary>Correctors seldom bear out a finding that shrinks, splits, joins or unwraps tags.</summary>
    private static bool HasProvedRight(Correction correction) => correction switch
    {
        { Kind: CorrectionKind.Insert or CorrectionKind.Retype, Added: [_] } => true,
        { Kind: CorrectionKind.Move, Removed: [var tag], Added: [var longer] } => longer.Tokens.Contains(tag.Tokens),
        _ => false,
    };
}
