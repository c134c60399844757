using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Consistency;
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
        var trustsModel = review.Judged.Passages.Where(passage => passage.StartsDocument)
            .Select(passage => passage.Traits.HasEntities)
            .ToArray();
        var reviewer = new Reviewer(review);
        var done = new WholeFileFix(review, Count: 0, Edits: []);
        for (var round = 0; round < MaxRounds && review.File.ReadOnlyReason is null; round++)
        {
            var next = done.Repaired(reviewer) ?? done.Then(reviewer, Changes(done.Review, trustsModel));
            if (next is null) break;
            done = next;
        }

        return done;
    }

    /// <summary>A quick test. The file may still refuse every fix.</summary>
    public static bool MayChange(FileReview review) =>
        review.File.ReadOnlyReason is null
        && review.Findings.Exists(
            finding => finding.Fault is not (null or DoubtfulFault or CrossingFault) || finding.IsAutomatic(review.Options));

    /// <summary>Of some repairs, those that do not touch an earlier one.</summary>
    private static (IReadOnlyList<TextEdit>, int) Apart(IEnumerable<IReadOnlyList<TextEdit>> repairs)
    {
        var apart = new List<IReadOnlyList<TextEdit>>();
        foreach (var edits in repairs.OrderBy(edits => edits[0].Range.Start))
        {
            if (apart.Count == 0 || apart[^1][^1].Range.End < edits[0].Range.Start) apart.Add(edits);
        }

        return ([.. apart.SelectMany(edits => edits)], apart.Count);
    }

    private static (IReadOnlyList<TextEdit>, int) Changes(FileReview review, bool[] trustsModel)
    {
        var confident = review.Findings
            .Where(finding =>
                finding.IsAutomatic(review.Options) && trustsModel[review.File.DocumentNumberOf(finding.Place.Passage)]);
        var ofFaults = review.Findings.Select(finding => (finding.Fault as UnknownTypeFault)?.SureChange)
            .Concat(FixesOfMarkup(review).Select(fix => fix.Change))
            .OfType<AnnotationChange>();
        var batch = ChangeBatch.Of(review.File, ofFaults.Concat(confident.Select(finding => finding.Changes[0])));
        return (batch.Edits, batch.Changes.Count);
    }

    private static IEnumerable<Fix> FixesOfMarkup(FileReview review) => review.Findings
        .Where(finding => finding.Fault is not (null or PlainFault or UnknownTypeFault))
        .Select(review.AutomaticFixFor)
        .OfType<Fix>();

    /// <summary>Repairs come first, since broken markup hides entities from the model.</summary>
    private WholeFileFix? Repaired(Reviewer reviewer)
    {
        var file = Review.File;
        var ofMarkup = FixesOfMarkup(Review).Where(fix => fix.Change is null).Select(fix => fix.Edits).ToList();
        var plain = Review.Findings
            .Select(finding =>
                (Section: file.SectionOf(finding.Place.Passage), Edits: (finding.Fault as PlainFault)?.SureEdits() ?? []))
            .Where(repair => repair.Edits.Count > 0)
            .ToList();

        // Each is guarded alone only if they fail together, since that reads its whole record or sentence again.
        var guarded = plain.Where(repair => EditGuard.KeepsText(file.Sections[repair.Section].File, repair.Edits));
        return Then(reviewer, Apart([.. ofMarkup, .. plain.Select(InFile)]))
            ?? Then(reviewer, Apart([.. ofMarkup, .. guarded.Select(InFile)]));

        List<TextEdit> InFile((int Section, List<TextEdit> Edits) repair) =>
            repair.Edits.ConvertAll(edit => edit.Shift(file.StartOfSection(repair.Section)));
    }

    /// <returns>Null if there is nothing to apply.</returns>
    private WholeFileFix? Then(Reviewer reviewer, (IReadOnlyList<TextEdit> Edits, int Count) round)
    {
        if (round.Edits.Count == 0 || EditGuard.WholeAfter(Review.File, round.Edits) is not { } after) return null;
        var review = reviewer.Review(_ => after, Review.Options);
        return new(review, Count + round.Count, TextEdit.Compose(Edits, Review.File.Content.Annotations, round.Edits));
    }
}
