using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;

namespace NerLsp.Review.Findings;

/// <summary>One mistake. Its message and fixes are made on demand, since most findings of a large file are never shown.</summary>
internal abstract class Finding
{
    public abstract FindingKind Kind { get; }

    /// <summary>In the file.</summary>
    public abstract TextRange Range { get; }

    /// <summary>The probability that the annotation is wrong here; 1 for a fault in the markup.</summary>
    public abstract double Confidence { get; }

    public abstract string Message { get; }

    public Severity Severity { get; set; }

    /// <summary>The fix may go against the corpus's own rules, so the finding is a hint and waits for a person.</summary>
    public bool IsForeign { get; set; }

    /// <summary>Other places that speak for the fix.</summary>
    public virtual IEnumerable<Location> Precedents(LineMap lines) => [];

    /// <summary>The preferred fix first. They have yet to pass the edit guard.</summary>
    public abstract IEnumerable<Fix?> Proposals();
}
