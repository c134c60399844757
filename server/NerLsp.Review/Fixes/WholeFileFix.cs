using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Fixes;

/// <summary>A file with its confident fixes applied. Fixes that touch each other take turns, with a new review between.</summary>
/// <param name="Review">Of the fixed file.</param>
/// <param name="Edits">All the fixes, as edits to the file as it was.</param>
internal sealed record WholeFileFix(FileReview Review, int Count, IReadOnlyList<TextEdit> Edits)
{
    private const int MaxRounds = 16;

    public static WholeFileFix Of(FileReview review)
    {
        // Tagging a raw document is not fixing it, even once a repair has given it its first tag.
        var trustsModel = review.File.Passages.Select(passage => passage.Entities.Count > 0).ToArray();
        var done = new WholeFileFix(review, Count: 0, Edits: []);
        for (var round = 0; round < MaxRounds; round++)
        {
            var next = done.Then(Repairs(done.Review)) ?? done.Then(Changes(done.Review, trustsModel));
            if (next is null) break;
            done = next;
        }

        return done;
    }

    /// <summary>Broken markup comes first, since it hides entities from the model.</summary>
    private static (IReadOnlyList<TextEdit>, int) Repairs(FileReview review)
    {
        var apart = new List<Fix>();
        foreach (var repair in FixesOfFaults(review).Where(fix => fix.Change is null).OrderBy(fix => fix.Extent.Start))
        {
            if (apart.Count == 0 || apart[^1].Extent.End < repair.Extent.Start) apart.Add(repair);
        }

        var edits = apart.SelectMany(repair => repair.Edits).ToList();
        return (edits, apart.Count);
    }

    private static (IReadOnlyList<TextEdit>, int) Changes(FileReview review, bool[] trustsModel)
    {
        var confident = review.Findings
            .Where(finding => finding.IsAutomatic(review.Options) && trustsModel[finding.Place.Passage.Number]);
        var ofFaults = FixesOfFaults(review).Select(fix => fix.Change).OfType<AnnotationChange>();
        var batch = ChangeBatch.Of(review.File, ofFaults.Concat(confident.Select(finding => finding.Changes[0])));
        return (batch.Edits, batch.Changes.Count);
    }

    private static IEnumerable<Fix> FixesOfFaults(FileReview review) =>
        review.Findings.Where(finding => finding.Fault is not null).Select(review.AutomaticFixFor).OfType<Fix>();

    /// <returns>Null if there is nothing to apply.</returns>
    private WholeFileFix? Then((IReadOnlyList<TextEdit> Edits, int Count) round)
    {
        if (round.Edits.Count == 0 || EditGuard.WholeAfter(Review.File, round.Edits) is not { } after) return null;
        var review = FindingSearch.Run(after, Review.Reading, Review.Options);
        return new(review, Count + round.Count, TextEdit.Compose(Edits, Review.File.Content.Annotations, round.Edits));
    }
}
