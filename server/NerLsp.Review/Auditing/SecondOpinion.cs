using NerLsp.Corpus.Passages;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Auditing;

internal static class SecondOpinion
{
    /// <summary>
    /// A review's findings, each with the mean of its confidence and that of another model's review of the same file.
    /// </summary>
    public static FileReview WithSecondOpinion(this FileReview review, FileReview other)
    {
        var doubts = review.File.Passages.Select(passage => new float[passage.Text.Length]).ToArray();
        foreach (var finding in other.Findings.Where(finding => finding.Fault is null))
        {
            foreach (ref var doubt in DoubtsOn(finding.Place)) doubt = Math.Max(doubt, (float)finding.Confidence);
        }

        return FindingSearch.Run(review.File, review.Reading, review.Options, place => DoubtsOn(place).ToArray().Max());

        Span<float> DoubtsOn(Place place) => doubts[place.Passage.Number].AsSpan(place.Span.Start..place.Span.End);
    }
}
