using NerLsp.Review.Findings;

namespace NerLsp.Cli.Output;

/// <summary><c>path:line:column: code: message</c>, with the place marked in an excerpt.</summary>
internal static class TextReport
{
    public static void Write(Terminal terminal, IEnumerable<ReportedFinding> findings)
    {
        foreach (var finding in findings)
        {
            var color = finding.Severity switch { Severity.Error => "1;31", Severity.Warning => "1;33", _ => "2" };
            var place = $"{Terminal.Harmless(finding.Path)}:{finding.Region.Line}:{finding.Region.Column}";
            terminal.Output.WriteLine($"{Paint("1", place)}: {Paint(color, finding.Kind.Code)}: {finding.Message}");
            if (finding.Severity == Severity.Hint) continue;
            var (before, marked, after) = finding.Excerpt;
            terminal.Output.WriteLine($"    {Paint("2", before)}{marked}{Paint("2", after)}");
            var carets = new string('^', Math.Max(1, SourceExcerpt.WidthOf(marked)));
            terminal.Output.WriteLine($"    {new string(' ', SourceExcerpt.WidthOf(before))}{Paint(color, carets)}");
            if (finding.Kind == FindingKind.InconsistentEntity)
                terminal.Output.WriteLine(
                    $"    {Paint("2", $"as in {string.Join(", ", finding.Related.Select(other => Terminal.Harmless($"{other.Path}:{other.Region}")))}")}"
                );
        }

        string Paint(string code, string text) => terminal.UsesColor ? $"\e[{code}m{text}\e[0m" : text;
    }
}
