using System.Text.Json;

namespace NerLsp.Cli.Output;

internal static class JsonReport
{
    public static void Write(Terminal terminal, IEnumerable<ReportedFinding> findings) =>
        JsonOutput.Write(terminal, json =>
        {
            if (terminal.HasFailed)
                json.WriteObjects("errors", terminal.Failures, failure => json.WriteString("message", failure));
            json.WriteObjects("findings", findings, finding => WriteFinding(json, finding));
        });

    private static void WriteFinding(Utf8JsonWriter json, ReportedFinding finding)
    {
        json.WriteString("path", finding.Path);
        json.WriteRegion(finding.Region);
        json.WriteString("code", finding.Kind.Code);
        json.WriteString("severity", finding.Severity.ToString().ToLowerInvariant());
        json.WriteNumber("confidence", Math.Round(finding.Confidence, 6));
        json.WriteString("message", finding.Message);
        if (finding.Related.Count == 0) return;
        json.WriteObjects("related", finding.Related, place =>
        {
            json.WriteString("path", place.Path);
            json.WriteRegion(place.Region);
        });
    }
}
