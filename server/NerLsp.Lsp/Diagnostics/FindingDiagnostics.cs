using NerLsp.Lsp.Client;
using NerLsp.Review.Consistency;
using NerLsp.Review.Findings;
using NerLsp.Review.Wording;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Diagnostics;

internal static class FindingDiagnostics
{
    /// <summary>All diagnostics are sent again at each keystroke, and the cost grows with their number.</summary>
    public const int MaxFindings = 200;
    public const string Source = "nerlsp";

    // A link costs as much to send as a diagnostic.
    private const int MaxLinks = 3;
    private const int MaxFindingsWithLinks = 20;

    public static List<Diagnostic> For(FileReview review, DocumentUri uri)
    {
        var shown = review.Findings.MostConfident(MaxFindings);
        var linked = shown.FindAll(
            finding => finding is { Candidate.HasMajority: true } or { Fault: DoubtfulFault { Other: not null } })
            .MostConfident(MaxFindingsWithLinks)
            .ToHashSet(ReferenceEqualityComparer.Instance);
        var diagnostics = shown.ConvertAll(finding => linked.Contains(finding)
            ? review.DiagnosticOf(finding) with { RelatedInformation = LinksOf(review, finding, uri) }
            : review.DiagnosticOf(finding));
        if (review.Findings.Count > MaxFindings)
        {
            var message =
                $"Showing the {MaxFindings} most confident of {review.Findings.Count} findings. More appear as you fix these.";
            diagnostics.Add(AboutTheFile("more-findings", message));
        }

        if (review.File.ReadOnlyReason is { } reason) diagnostics.Add(AboutTheFile("read-only", reason));
        diagnostics.AddRange(review.File.Notices.Select(notice => AboutTheFile("read-as", $"In this file, {notice}.")));
        return diagnostics;
    }

    /// <param name="review">
    /// Of the first lines of a file. Its last tags may be cut off from their partners, so it has no faults.
    /// </param>
    public static List<Diagnostic> ForStart(FileReview review) =>
        [
            .. review.Findings.MostConfident(MaxFindings).Where(finding => finding.Fault is null).Select(review.DiagnosticOf),
            AboutTheFile(
                "more-findings",
                $"Showing the findings in the first {review.File.Lines.Count - 1} lines. The rest is being checked."),
        ];

    public static Diagnostic DiagnosticOf(this FileReview review, Finding finding) => new()
    {
        Range = review.File.Lines.ToProtocol(finding.Range),
        Severity = finding.Severity.ToProtocol(),
        Source = Source,
        Code = finding.Kind.Code,
        CodeDescription = CodeDescriptions.Of(finding.Kind.Code),
        Message = review.MessageOf(finding),
    };

    public static DiagnosticSeverity ToProtocol(this Severity severity) => severity switch
    {
        Severity.Error => DiagnosticSeverity.Error,
        Severity.Warning => DiagnosticSeverity.Warning,
        Severity.Information => DiagnosticSeverity.Information,
        _ => DiagnosticSeverity.Hint,
    };

    /// <summary>At most <paramref name="count"/> of the findings, still in text order.</summary>
    public static IEnumerable<Finding> MostConfident(this IReadOnlyList<Finding> findings, int count) =>
        findings.Count <= count
            ? findings
            : findings.OrderByDescending(finding => finding.Confidence).Take(count).OrderBy(finding => finding.Range.Start);

    private static Container<DiagnosticRelatedInformation> LinksOf(FileReview review, Finding finding, DocumentUri uri) =>
        new(review.PrecedentsOf(finding, MaxLinks).Select(place => new DiagnosticRelatedInformation
        {
            Location = new()
            {
                Uri = place.Path == review.File.Name ? uri : UriSpellings.OfPath(place.Path),
                Range = place.Region.ToProtocol(),
            },
            Message = "The same words, as the fix would have them",
        })
        .ToList());

    public static Diagnostic AboutTheFile(string code, string message) => new()
    {
        Range = new(0, 0, 0, 0),
        Severity = DiagnosticSeverity.Information,
        Source = Source,
        Code = code,
        CodeDescription = CodeDescriptions.Of(code),
        Message = message,
    };
}
