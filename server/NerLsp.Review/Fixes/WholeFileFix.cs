using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Fixes;

/// <summary>Applies the confident fixes of a file. Fixes that touch each other take turns, with a new review between.</summary>
internal static class WholeFileFix
{
    private const int MaxRounds = 12;

    /// <returns>The review of the fixed file, and how many fixes it took.</returns>
    public static (DocumentReview Review, int Count) Apply(DocumentReview review, double minConfidence)
    {
        var count = 0;

        // Tagging a raw file is not fixing it, even once a repair has given it its first tag.
        var trustsModel = review.Document.Entities.Count > 0;
        for (var round = 0; round < MaxRounds; round++)
        {
            var due = review.Findings.Where(finding =>
                finding is MarkupFinding || (trustsModel && finding.Confidence >= minConfidence && !finding.IsForeign));
            var fixes = Apart(due.Select(review.AutomaticFixFor).OfType<Fix>());
            if (fixes.Count == 0) break;
            var document = EnamexDocument.Parse(
                TextEdit.Apply(review.Text, fixes.SelectMany(fix => fix.Edits)), review.Document.Types);
            if (!EditGuard.IsSafe(review.Document, document)) break;
            (review, count) = (review.WithOtherTags(document), count + fixes.Count);
        }

        return (review, count);
    }

    public static List<Fix> Apart(IEnumerable<Fix> fixes)
    {
        var apart = new List<Fix>();
        foreach (var fix in fixes.OrderBy(fix => fix.Extent.Start))
            if (apart.Count == 0 || apart[^1].Extent.End < fix.Extent.Start) apart.Add(fix);
        return apart;
    }
}
