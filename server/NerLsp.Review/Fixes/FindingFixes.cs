using NerLsp.Corpus.Passages;
using NerLsp.Review.Consistency;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Fixes;

/// <summary>The edits that mend one finding.</summary>
internal static class FindingFixes
{
    /// <summary>The preferred fix first. Those that the file refuses, and repeats, are left out.</summary>
    public static List<Fix> FixesFor(this FileReview review, Finding finding) =>
        [.. Proposals(review, finding).OfType<Fix>().DistinctBy(fix => string.Concat(fix.Edits))];

    /// <summary>The fix that may be applied with nobody looking, if there is one.</summary>
    public static Fix? AutomaticFixFor(this FileReview review, Finding finding)
    {
        if (finding.Fault is DoubtfulFault or CrossingFault) return null;
        var proposals = Proposals(review, finding);
        return (finding.Fault is null ? proposals.Take(1) : proposals).FirstOrDefault(fix => fix is { NeedsPerson: false });
    }

    /// <summary>The first of <see cref="FixesFor"/>, without working out the others.</summary>
    public static Fix? PreferredFixFor(this FileReview review, Finding finding) =>
        Proposals(review, finding).FirstOrDefault(fix => fix is not null);

    private static IEnumerable<Fix?> RepairsOf(FileReview review, Fault fault, int section) =>
        fault.Repairs(review.File.Sections[section].File, review.Reading)
            .Select(fix => fix?.Shift(review.File.StartOfSection(section)));

    private static IEnumerable<Fix?> Proposals(FileReview review, Finding finding) =>
        finding.Fault is { } fault
            ? RepairsOf(review, fault, review.File.SectionOf(finding.Place.Passage))
            : finding.Changes.Select(
            (change, rank) => rank == 0 ? Fix.For(review.File, change) : Fix.For(review.File, change)?.ForPerson());
}
