namespace NerLsp.Review;

/// <summary>One reviewer for each set of options, so that files share its caches. Not thread-safe.</summary>
internal sealed class ReviewerPool
{
    private readonly Dictionary<ReviewOptions, DocumentReviewer> _reviewers = [];

    public DocumentReviewer For(ReviewOptions options) =>
        _reviewers.TryGetValue(options, out var known) ? known : _reviewers[options] = new(options);
}
