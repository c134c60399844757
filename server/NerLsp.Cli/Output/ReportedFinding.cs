using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;

namespace NerLsp.Cli.Output;

/// <summary>A finding with all that a report says about it, so that its file need not stay in memory.</summary>
internal sealed record ReportedFinding(
    string Path, Region Region, FindingKind Kind, Severity Severity, double Confidence, string Message, SourceExcerpt Excerpt)
{
    /// <summary>Filled in only for a report that shows them.</summary>
    public IReadOnlyList<ReportedFix> Fixes { get; init; } = [];

    /// <inheritdoc cref="Fixes"/>
    public FindingData? Data { get; init; }

    /// <summary>Tells the finding from the others of its file, from one run to the next.</summary>
    public ulong Fingerprint { get; init; }

    /// <summary>A few places that tag the words as the fix would.</summary>
    public IReadOnlyList<Location> Related { get; init; } = [];
}

/// <param name="Path">The file that the edits go to.</param>
internal sealed record ReportedFix(string Title, string Path, IReadOnlyList<(Region Region, string NewText)> Edits);
