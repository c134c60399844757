using NerLsp.Cli.Output.Html;
using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Review;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;

namespace NerLsp.Cli.Output;

/// <summary>Collects the findings of a run, and writes them in one of the formats.</summary>
internal sealed class FindingReport(string format)
{
    public static readonly string[] Formats = ["text", "json", "sarif"];

    private const int MaxRelated = 3;

    private readonly List<ReportedFinding> _findings = [];

    /// <summary>The most confident come first, in place of the order of the files.</summary>
    public bool IsRanked { get; init; }

    public HtmlReport? Page { get; init; }

    public void Add(string path, DocumentReview review) =>
        Add(review, finding =>
            Report(path, Region.Of(review.Lines, finding.Range), review, finding) with
            {
                Fixes = format == "sarif" ? FixesOf(review, finding) : [],
                Related =
        [
            .. finding.Precedents(review.Lines)
                .Take(MaxRelated)
                .Select(place => place with { Path = place.Path ?? path }),
        ],
            });

    /// <summary>For a document that is not ENAMEX. Positions are those of its own file; excerpts show it as ENAMEX.</summary>
    public void Add(AnnotatedText document, DocumentReview review)
    {
        Add(review, finding => Report(document.Name, document.Locate(review.PlainRangeOf(finding)), review, finding) with
        {
            Related =
            [
                .. finding.Precedents(review.Lines)
                    .Take(MaxRelated)
                    .Select(place => place.Path is null ? InOwnFile(place.Region) : place),
            ],
        });

        Location InOwnFile(Region region) =>
            new(
                document.Name,
                document.Locate(new(PlainAt(region.Line, region.Column), PlainAt(region.EndLine, region.EndColumn))));
        int PlainAt(int line, int column) => review.Document.Plain.ToPlain(review.Lines.OffsetOf(line - 1, column - 1));
    }

    /// <returns>The exit status.</returns>
    public int Write(Terminal terminal)
    {
        List<ReportedFinding> findings = IsRanked ? [.. _findings.OrderByDescending(finding => finding.Confidence)] : _findings;
        if (format == "json") JsonReport.Write(terminal, findings);
        else if (format == "sarif") SarifReport.Write(terminal, findings);
        else TextReport.Write(terminal, findings);
        return findings.Count > 0 ? ExitCode.Findings : ExitCode.Clean;
    }

    private static ReportedFinding Report(string path, Region region, DocumentReview review, Finding finding) => new(
        path, region, finding.Kind, finding.Severity, finding.Confidence, finding.Message,
        SourceExcerpt.Of(review.Text, review.Lines, finding.Range));

    private static List<ReportedFix> FixesOf(DocumentReview review, Finding finding) =>
        [.. review.FixesFor(finding).Select(fix => new ReportedFix(
            fix.Title, [.. fix.Edits.Select(edit => (Region.Of(review.Lines, edit.Range), edit.NewText))]))];

    private void Add(DocumentReview review, Func<Finding, ReportedFinding> describe)
    {
        var reported = review.Findings.Select(describe).ToList();
        _findings.AddRange(reported);
        Page?.Add(review, reported);
    }
}
