using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Findings;

/// <summary>
/// One mistake, as plain data. Its message and its edits are made elsewhere, and only for those that are shown.
/// </summary>
/// <param name="Range">What to underline in the file.</param>
/// <param name="Place">The words that it is about. For a fault in a tag, the character beside the tag.</param>
/// <param name="Confidence">The probability that the annotation is wrong here; 1 for most faults.</param>
internal sealed record Finding(FindingKind Kind, FileRange Range, Place Place, double Confidence)
{
    public Severity Severity { get; init; } = Kind.Severity;

    /// <summary>The confidence without what the review has taught.</summary>
    public double UntaughtConfidence { get; init; } = Confidence;

    /// <summary>What would mend it, the preferred change first. A fault has its repairs in their place.</summary>
    public IReadOnlyList<AnnotationChange> Changes { get; init; } = [];

    /// <summary>What is wrong whatever a model thinks. Null for a doubt of the model or the corpus.</summary>
    public Fault? Fault { get; init; }

    /// <summary>The reasons for a doubt. Null for a fault.</summary>
    public Candidate? Candidate { get; init; }

    /// <summary>The index of the candidate's sentence in its passage.</summary>
    public int Sentence { get; init; }

    /// <summary>The fix may go against the corpus's own rules, so the finding is a hint and waits for a person.</summary>
    public bool IsForeign { get; init; }
}
