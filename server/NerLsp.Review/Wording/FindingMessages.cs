using System.Runtime.CompilerServices;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Wording;

/// <summary>Puts a finding into words.</summary>
internal static class FindingMessages
{
    // An editor gets hundreds of messages at each key, and nearly all are about the same changes as the last time.
    private static readonly ConditionalWeakTable<IReadOnlyList<AnnotationChange>, string> Complaints = [];

    public static string MessageOf(this FileReview review, Finding finding) =>
        finding.Fault?.Message ?? $"{review.ComplaintOf(finding)} ({Percent.Format(finding.Confidence)})";

    /// <summary>The message without the confidence.</summary>
    public static string ComplaintOf(this FileReview review, Finding finding)
    {
        if (finding.Fault is { } fault) return fault.Message;

        if (Complaints.TryGetValue(finding.Changes, out var known)) return known;

        var change = finding.Changes[0];
        var complaint = finding.Candidate is { IsInconsistency: true, Votes: var votes }
            ? Inconsistency(review.File, change, votes)
            : Complaint(review.File, change);
        var warning = review.File.WarningFor(change) is { } clause ? $"; {clause}" : "";
        return Complaints.GetOrAdd(finding.Changes, complaint + warning);
    }

    private static string Complaint(AnnotatedFile file, AnnotationChange change)
    {
        if (change.Subject is not { } entity)
            return $"{ChangeTitles.Quote(change, change.Placed[0])} has no tag, but looks like {TypeOf(file, change.Placed[0])}";

        var tagged = $"{entity.Place.Quoted} is tagged {Excerpt.Of(entity.Type)}";
        return change.Placed switch
        {
            [] => $"{tagged}, but does not look like an entity",
            [var only] when only.Span == entity.Span => $"{tagged}, but looks like {TypeOf(file, only)}",
            [var only] => $"{tagged}, but the {TypeOf(file, only)} looks like {ChangeTitles.Quote(change, only)}",
            _ => $"{tagged}, but it looks like {ChangeTitles.List(file, change, change.Placed)}",
        };
    }

    private static string Inconsistency(AnnotatedFile file, AnnotationChange change, Votes votes)
    {
        var total = votes.For + votes.Against;
        var places = total == 1 ? "in its one other place" : $"in {votes.For} of {total} other places";
        if (change.Subject is not { } entity)
        {
            var added = change.Placed[0];
            return $"{ChangeTitles.Quote(change, added)} has no tag here, but is {TypeOf(file, added)} {places}";
        }

        var tagged = $"{entity.Place.Quoted} is tagged {Excerpt.Of(entity.Type)} here";
        if (change.Placed is not [var usual, ..]) return $"{tagged}, but has no tag {places}";

        var otherWords = usual.Span == entity.Span ? "" : $"{ChangeTitles.Quote(change, usual)} ";
        return $"{tagged}, but {otherWords}is {TypeOf(file, usual)} {places}";
    }

    private static string TypeOf(AnnotatedFile file, Placement placed) => Excerpt.Of(placed.TypeIn(file));
}
