using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;

namespace NerLsp.Review.Judging;

/// <summary>
/// A correction that may become a finding. The model's word on its sentence comes first, and the other mentions of its
/// words are weighed in after that.
/// </summary>
/// <param name="Terms">What the confidence was computed from, by <see cref="SlipTerm"/>.</param>
/// <param name="ModelConfidence">What the confidence was before the other mentions had a vote.</param>
internal sealed record Candidate(Correction Correction, double[] Terms, double ModelConfidence)
{
    // Below this the model's own word would not have made a finding.
    private const double ModelAloneSuffices = 0.25;

    /// <summary>The probability that the annotation is wrong here.</summary>
    public double Confidence { get; init; } = ModelConfidence;

    /// <summary>Other corrections for the same place that the model also prefers, the best first.</summary>
    public IReadOnlyList<Correction> Alternatives { get; init; } = [];

    /// <summary>The model or a majority asks for the correction, and does not merely allow it.</summary>
    public bool IsPreferred { get; init; } = true;

    /// <summary>What was measured for the ranker, until that has rated it.</summary>
    public float[] Signals { get; init; } = [];

    /// <summary>The same as a review learns from it. Empty where the model's own calibration gives the confidence.</summary>
    public float[] Cues { get; init; } = [];

    /// <summary>Kept by what learns from the review.</summary>
    public uint[]? Traits { get; set; }

    /// <summary>The words whose other mentions vote on the correction.</summary>
    public TokenRange Subject => (Correction.Added.Length > 0 ? Correction.Added[0] : Correction.Removed[0]).Tokens;

    /// <summary>How the correction would treat those words.</summary>
    public Treatment Proposed { get; init; }

    /// <summary>On that, in the document and the corpus together.</summary>
    public Votes Votes { get; init; }

    public bool HasMajority => Votes.For > Votes.Against;

    /// <summary>It rests on how the corpus tags the words more than on the model.</summary>
    public bool IsInconsistency => HasMajority && ModelConfidence < ModelAloneSuffices;
}
