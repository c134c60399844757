using NerLsp.Benchmarks.Detection;
using NerLsp.Review.Findings;

namespace NerLsp.Benchmarks.Corrections;

/// <summary>A finding in one of a corpus's documents.</summary>
internal sealed record Found(int Document, FileReview Review, Finding Finding)
{
    public Alarm Alarm => new(Document, Finding.Place.Span, Finding.Confidence);

    /// <param name="reviews">One for each document.</param>
    /// <returns>The doubts, the surest first.</returns>
    public static List<Found> In(IEnumerable<FileReview> reviews) =>
    [
        .. reviews.SelectMany((review, document) => review.Findings.Select(finding => new Found(document, review, finding)))
            .Where(found => found.Finding.Fault is null)
            .OrderByDescending(found => found.Finding.Confidence),
    ];
}
