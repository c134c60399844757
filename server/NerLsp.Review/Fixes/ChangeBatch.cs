using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Fixes;

/// <summary>Changes that are made at once, with nobody looking at each.</summary>
internal sealed record ChangeBatch(List<AnnotationChange> Changes, IReadOnlyList<TextEdit> Edits)
{
    /// <summary>Of some changes, those that need no person, that the file takes, and that do not touch an earlier one.</summary>
    public static ChangeBatch Of(AnnotatedFile file, IEnumerable<AnnotationChange> changes)
    {
        var apart = Apart(file, changes.Where(change => file.WarningFor(change) is null));
        var plan = file.Plan(apart);
        if (plan.Refusal is null) return new(apart, plan.Edits);

        // Each is tried alone only now, since that reads a part of the file again for each.
        apart.RemoveAll(change => file.Plan([change]).Refusal is not null);
        plan = file.Plan(apart);
        return plan.Refusal is null ? new(apart, plan.Edits) : new([], []);
    }

    private static List<AnnotationChange> Apart(AnnotatedFile file, IEnumerable<AnnotationChange> changes)
    {
        var apart = new List<AnnotationChange>();
        foreach (var change in changes.OrderBy(change => file.NumberOf(change.Passage)).ThenBy(change => change.Extent.Start))
        {
            var touchesLast = apart is [.., var last] && last.Passage == change.Passage && last.Extent.Touches(change.Extent);
            if (!touchesLast) apart.Add(change);
        }

        return apart;
    }
}
