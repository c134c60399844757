using NerLsp.Corpus;
using NerLsp.Review.Findings;

namespace NerLsp.Cli.Output;

/// <summary>Workflow commands of GitHub Actions, which put each finding on its line of a pull request.</summary>
internal static class GitHubReport
{
    public static void Write(Terminal terminal, IEnumerable<ReportedFinding> findings)
    {
        foreach (var failure in terminal.Failures) terminal.Output.WriteLine($"::error title=nerlsp::{Data(failure)}");
        foreach (var finding in findings)
        {
            var level = finding.Severity switch { Severity.Error => "error", Severity.Warning => "warning", _ => "notice" };
            var (line, column, endLine, endColumn) = finding.Region;
            var path = PathOf(finding.Path, terminal.RepositoryRoot);

            // GitHub takes columns within one line only.
            var columns = line == endLine ? $",col={column},endColumn={endColumn}" : "";
            var place = $"file={Property(path)},line={line},endLine={endLine}{columns}";

            // The log shows the message alone, so that has the place too.
            var message = Data($"{path}:{line}:{column}: {finding.Message}");
            terminal.Output.WriteLine($"::{level} {place},title=nerlsp ({finding.Kind.Code})::{message}");
        }
    }

    /// <summary>From the repository's root, whichever folder the step runs in.</summary>
    private static string PathOf(string path, string? root) =>
        FileNames.WithSlashes(Path.GetRelativePath(string.IsNullOrEmpty(root) ? "." : root, path));

    private static string Data(string text) =>
        Terminal.Harmless(text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A"));

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
}
