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

    private static void WriteData(Utf8JsonWriter json, FindingData data)
    {
        json.WriteString("sentence", data.Sentence);
        WriteWords(data.Words);
        json.WriteObjects("tagged", data.Tagged, WriteEntity);
        if (data.Proposed is null) json.WriteNull("proposed");
        else json.WriteObjects("proposed", data.Proposed, WriteEntity);

        void WriteEntity(QuotedEntity entity)
        {
            json.WriteString("type", entity.Type);
            WriteWords(entity.Words);
        }

        void WriteWords(QuotedWords words)
        {
            json.WriteString("words", words.Text);
            json.WriteNumber("start", words.Start);
            json.WriteNumber("end", words.End);
        }
    }

    private static void WriteFinding(Utf8JsonWriter json, ReportedFinding finding)
    {
        json.WriteString("path", finding.Path);
        json.WriteRegion(finding.Region);
        json.WriteString("code", finding.Kind.Code);
        json.WriteString("severity", finding.Severity.ToString().ToLowerInvariant());
        json.WriteNumber("confidence", Math.Round(finding.Confidence, 6));
        json.WriteString("message", finding.Message);
        if (finding.Data is { } data) WriteData(json, data);
        if (finding.Related.Count == 0) return;
        json.WriteObjects("related", finding.Related, place =>
        {
            json.WriteString("path", place.Path);
            json.WriteRegion(place.Region);
        });
    }
}
