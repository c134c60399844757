using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Review.Auditing;
using NerLsp.Review.Findings;

namespace NerLsp.Cli.Output.Html;

/// <summary>
/// An audit as one page that needs no other file. Every piece of the corpus in it goes through <see cref="Html"/>.
/// </summary>
internal sealed class HtmlReport
{
    private const string Signature = "<!doctype html><!-- NerLsp audit -->";

    // More rows would make the page slow, and nobody reads that far.
    private const int MaxRows = 5000;

    private readonly string _path;
    private readonly AuditSummary _summary = new();
    private readonly List<(ReportedFinding Finding, string[] Types, Html Context)> _rows = [];
    private readonly TypeColors _colors = new();

    /// <summary>Refuses the path now, not after a minute of learning.</summary>
    public HtmlReport(string path)
    {
        _path = path;
        var isPage = Path.GetExtension(path).ToUpperInvariant() is ".HTML" or ".HTM";
        if (!isPage && Path.Exists(path) && !SourceFile.Read(path).Text.StartsWith(Signature, StringComparison.Ordinal))
            throw new InputException(path, "it exists and is not a page, so it was not overwritten");
    }

    public void Add(FileReview review, List<ReportedFinding> reported)
    {
        _summary.Add(review);
        foreach (var (finding, report) in review.Findings.Zip(reported))
        {
            var mentions = finding.Candidate?.Correction is { } correction ? correction.Removed.Concat(correction.Added) : [];
            var types = mentions.Select(mention => review.PassageOf(finding).Reading.Model.Types[mention.Type]).Distinct();
            _rows.Add((report, [.. types], ContextDrawing.Of(finding.Place, _colors)));
        }
    }

    public void Write(Terminal terminal, int fileCount, int foldCount)
    {
        if (terminal.HasFailed && _rows.Count == 0)
            throw new InputException(_path, "it was not written, because the audit has failed");
        var failures = terminal.Failures.Select(failure => Html.Of($"<p><b>This audit is incomplete.</b> {failure}</p>"));
        var rows = _rows.OrderByDescending(row => row.Finding.Confidence).Take(MaxRows).ToList();
        var shown = rows.Count < _rows.Count ? $" The {MaxRows:N0} most confident are shown." : "";
        var style = Resource("report.css");
        var script = Resource("report.js");
        var page = Html.Of($"""
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{HashOf(script)}'">
            <title>NerLsp audit</title><style>{style}</style></head><body>
            <h1>NerLsp audit</h1>{failures}
            <p>{_rows.Count:N0} findings in {fileCount:N0} files with {_summary.Counts.Values.Sum():N0} tags.
            Each sentence was judged by one of {foldCount} models that never saw it.{shown}</p>
            <div class="panels">{SummaryPanels.Of(_summary, _colors)}</div>
            <h2>Findings</h2>
            <form id="filters">
            <label>Kind <select name="code"><option value="">all</option>{Options(rows.Select(row => row.Finding.Kind.Code))}</select></label>
            <label>Type <select name="type"><option value="">all</option>{Options(rows.SelectMany(row => row.Types))}</select></label>
            <label>Confidence from <input name="least" type="number" min="0" max="100" step="5" value="0">%</label>
            <label>Words or file <input name="words" type="search"></label><output id="count"></output>
            </form>
            <ol id="findings">{rows.Select(RowOf)}</ol>
            <script>{script}</script></body></html>
            """);
        terminal.Writer.Write(_path, $"{Signature}\n{page}\n");
    }

    private static Html RowOf((ReportedFinding Finding, string[] Types, Html Context) row) => Html.Of($"""
        <li data-code="{row.Finding.Kind.Code}" data-types="{string.Join('\t', row.Types)}" data-confidence="{100 * row.Finding.Confidence:F2}">
        <p class="message"><b>{row.Finding.Kind.Code}</b> {row.Finding.Message}</p><p class="context">{row.Context}</p>
        <p class="place">{row.Finding.Path}:{row.Finding.Region}</p></li>
        """);

    private static IEnumerable<Html> Options(IEnumerable<string> values) =>
        values.Distinct().Order(StringComparer.Ordinal).Select(value => Html.Of($"<option>{value}</option>"));

    private static Html Resource(string name)
    {
        using var stream = typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!;
        return new(SourceFile.Read(name, stream).Text.ReplaceLineEndings("\n"));
    }

    private static string HashOf(Html script) => Convert.ToBase64String(Sha256.Of(script.Markup));
}
