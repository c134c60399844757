namespace NerLsp.Review.Navigation;

internal static class Uncertainty
{
    // Keeps a file of three odd words from heading the list.
    private const int PriorWords = 50;

    /// <summary>The entities that the model expects to get wrong in 1,000 words. It depends on the plain text alone.</summary>
    public static double Of(DocumentReview review)
    {
        if (review.View is not { } view) return 0;
        var doubts = view.Sentences.SelectMany(sentence => sentence.Reading.Candidates)
            .Sum(candidate => Math.Min(candidate.Marginal, 1.0 - candidate.Marginal));
        return 1000 * doubts / (PriorWords + view.Sentences.Sum(sentence => sentence.Reading.Tokens.Length));
    }
}
