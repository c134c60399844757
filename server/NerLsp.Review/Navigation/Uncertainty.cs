using NerLsp.Review.Findings;

namespace NerLsp.Review.Navigation;

internal static class Uncertainty
{
    // Keeps a file of three odd words from heading the list.
    private const int PriorWords = 50;

    /// <summary>The entities that the model expects to get wrong in 1,000 words. It depends on the plain text alone.</summary>
    public static double Of(FileReview review)
    {
        var sentences = review.File.Passages.SelectMany(passage => review.Reading.Of(passage)?.Sentences ?? []).ToList();
        var doubts = sentences.SelectMany(sentence => sentence.Reading.Candidates)
            .Sum(candidate => Math.Min(candidate.Marginal, 1.0 - candidate.Marginal));
        return 1000 * doubts / (PriorWords + sentences.Sum(sentence => sentence.Reading.Tokens.Length));
    }
}
