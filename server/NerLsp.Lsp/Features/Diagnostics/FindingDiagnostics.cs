using NerLsp.Corpus.Text;
using NerLsp.Lsp.Documents;
using NerLsp.Review;
using NerLsp.Review.Findings;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Features.Diagnostics;

internal static class FindingDiagnostics
{
    /// <summary>All diagnostics are sent again at each keystroke, and the cost grows with their number.</summary>
    public const int MaxFindings = 200;
    public const string Source = "nerlsp";

    // A link costs as much to send as a diagnostic.
    private const int MaxLinks = 3;
    private const int MaxFindingsWithLinks = 20;

    public static List<Diagnostic> For(DocumentReview review, DocumentUri uri)
    {
        var shown = review.Findings.MostConfident(MaxFindings).ToList();
        var linked = shown.FindAll(finding => finding is ModelFinding { Verdict.HasMajority: true })
            .MostConfident(MaxFindingsWithLinks)
            .ToHashSet();
        var diagnostics = shown.ConvertAll(finding => linked.Contains(finding)
            ? finding.ToDiagnostic(review.Lines) with { RelatedInformation = LinksOf(finding, review.Lines, uri) }
            : finding.ToDiagnostic(review.Lines));
        if (review.Findings.Count > MaxFindings) diagnostics.Add(MoreFindings(review.Findings.Count));
        return diagnostics;
    }

    public static Diagnostic ToDiagnostic(this Finding finding, LineMap lines) => new()
    {
        Range = lines.ToProtocol(finding.Range),
        Severity = finding.Severity.ToProtocol(),
        Source = Source,
        Code = finding.Kind.Code,
        CodeDescription = CodeDescriptions.Of(finding.Kind.Code),
        Message = finding.Message,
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

    private static Container<DiagnosticRelatedInformation> LinksOf(Finding finding, LineMap lines, DocumentUri uri) =>
        new(finding.Precedents(lines).Take(MaxLinks).Select(place => new DiagnosticRelatedInformation
        {
            Location = new()
            {
                Uri = place.Path is null ? uri : DocumentUri.FromFileSystemPath(place.Path),
                Range = place.Region.ToProtocol(),
            },
            Message = "The same words, as the fix would have them",
        })
        .ToList());

    private static Diagnostic MoreFindings(int total) => new()
    {
        Range = new(0, 0, 0, 0),
        Severity = DiagnosticSeverity.Information,
        Source = Source,
        Code = "more-findings",
        CodeDescription = CodeDescriptions.Of("more-findings"),
        Message = $"Showing the {MaxFindings} most confident of {total} findings. More appear as you fix these.",
    };
}
