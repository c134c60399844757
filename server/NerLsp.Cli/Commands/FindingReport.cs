using NerLsp.Cli.Output;
using NerLsp.Cli.Output.Html;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Wording;
using NerLsp.Tagging.Words;

namespace NerLsp.Cli.Commands;

/// <summary>Collects the findings of a run, and writes them in one of the formats.</summary>
internal sealed class FindingReport(string format)
{
    public static readonly string[] Formats = ["text", "json", "sarif", "github"];

    private const int MaxRelated = 3;

    private readonly List<ReportedFinding> _findings = [];
    private bool _hasFiles;

    /// <summary>The most confident come first, in place of the order of the files.</summary>
    public bool IsRanked { get; init; }

    public HtmlReport? Page { get; init; }

    public bool IsPlainText => format == "text" && Page is null;

    public int Count => _findings.Count;

    public double ExpectedMistakes => _findings.Sum(finding => finding.Confidence);

    public bool IsWritten { get; private set; }

    public void Add(FileReview review)
    {
        var reported = review.Findings.Select(finding => Describe(review, finding)).ToList();
        _findings.AddRange(reported);
        _hasFiles = true;
        Page?.Add(review, reported);
    }

    /// <returns>The exit status.</returns>
    public int Write(Terminal terminal)
    {
        // GitHub shows only the first ten annotations of each level.
        var isRanked = IsRanked || format == "github";
        List<ReportedFinding> findings = isRanked ? [.. _findings.OrderByDescending(finding => finding.Confidence)] : _findings;
        if (format == "json") JsonReport.Write(terminal, findings);
        else if (format == "sarif") SarifReport.Write(terminal, _hasFiles || !terminal.HasFailed ? findings : null);
        else if (format == "github") GitHubReport.Write(terminal, findings);
        else TextReport.Write(terminal, findings);
        // The closing line goes to the other stream, and must come last on a screen.
        terminal.Output.Flush();
        IsWritten = true;
        return findings.Count > 0 ? ExitCode.Findings : ExitCode.Clean;
    }

    /// <summary>It stays the same when tags change, and when text changes anywhere but right beside the finding.</summary>
    private static ulong FingerprintOf(Finding finding)
    {
        const int context = 40;
        var (passage, span) = finding.Place;
        var before = passage.Text.AsSpan(Math.Max(0, span.Start - context)..span.Start);
        var after = passage.Text.AsSpan(span.End..Math.Min(passage.Text.Length, span.End + context));
        before = before[(before.LastIndexOfAny('\r', '\n') + 1)..];
        if (after.IndexOfAny('\r', '\n') is >= 0 and var lineEnd) after = after[..lineEnd];
        return Hashing.Of($"{finding.Kind.Code} {before}[{finding.Place.Words}]{after}");
    }

    private static ReportedFix Describe(AnnotatedFile file, Fix fix) => new(
        fix.Title,
        file.Format.StandoffOf(file.Name) ?? file.Name,
        [.. fix.Edits.Select(edit => (Region.Of(file.AnnotationLines, edit.Range), edit.NewText))]);

    private ReportedFinding Describe(FileReview review, Finding finding)
    {
        var file = review.File;
        var region = Region.Of(file.Lines, finding.Range);
        var excerpt = SourceExcerpt.Of(file, finding);
        return new(file.Name, region, finding.Kind, finding.Severity, finding.Confidence, review.MessageOf(finding), excerpt)
        {
            Fixes = format == "sarif" ? review.FixesFor(finding).ConvertAll(fix => Describe(file, fix)) : [],
            Data = format == "json" ? FindingData.Of(review, finding) : null,
            Related = review.PrecedentsOf(finding, MaxRelated),
            Fingerprint = format == "sarif" ? FingerprintOf(finding) : 0,
        };
    }
}
