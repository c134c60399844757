using NerLsp.Corpus.Formats;
using NerLsp.Review.Findings;

namespace NerLsp.Tests.Support;

/// <summary>Reviews one version of a file after another, in the format that each shows.</summary>
internal sealed class VersionReviewer(ReviewOptions options)
{
    private readonly Reviewer _reviewer = new();

    public int SentencesDecoded => _reviewer.SentencesDecoded;

    public FileReview Review(string text, string format = "enamex", string? standoff = null) =>
        _reviewer.Review(names => FormatTable.Named(format).Read(new("a.txt", text, standoff), names), options);
}
