using System.Text.Json;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;

namespace NerLsp.Cli.Output;

/// <summary>SARIF 2.1.0, with a rule for each code and the fixes of each finding.</summary>
internal static class SarifReport
{
    private static readonly string[] LineEnds = ["\r\n", "\n", "\r"];

    public static void Write(Terminal terminal, IReadOnlyList<ReportedFinding> findings) => JsonOutput.Write(terminal, json =>
    {
        json.WriteString("$schema", "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
        json.WriteString("version", "2.1.0");
        json.WriteObjects("runs", [findings], _ =>
        {
            json.WriteObject("tool", () => json.WriteObject("driver", () => WriteDriver(json)));
            json.WriteObjects("invocations", [!terminal.HasFailed], succeeded =>
                json.WriteBoolean("executionSuccessful", succeeded));
            json.WriteString("columnKind", "utf16CodeUnits");
            json.WriteStartArray("newlineSequences");
            foreach (var lineEnd in LineEnds) json.WriteStringValue(lineEnd);
            json.WriteEndArray();
            json.WriteObjects("results", findings, finding => WriteResult(json, finding));
        });
    });

    private static void WriteDriver(Utf8JsonWriter json)
    {
        json.WriteString("name", "NerLsp");
        json.WriteString("version", typeof(SarifReport).Assembly.GetName().Version!.ToString(3));
        json.WriteObjects("rules", FindingKind.All, kind =>
        {
            json.WriteString("id", kind.Code);
            WriteMessage(json, "shortDescription", kind.Summary);
            json.WriteObject("defaultConfiguration", () => json.WriteString("level", LevelOf(kind.Severity)));
        });
    }

    private static void WriteResult(Utf8JsonWriter json, ReportedFinding finding)
    {
        json.WriteString("ruleId", finding.Kind.Code);
        json.WriteNumber("ruleIndex", FindingKind.All.TakeWhile(kind => kind != finding.Kind).Count());
        json.WriteString("level", LevelOf(finding.Severity));
        json.WriteNumber("rank", Math.Round(100 * finding.Confidence, 2));
        WriteMessage(json, "message", finding.Message);
        json.WriteObjects("locations", [finding], _ => WriteLocation(json, finding.Path, finding.Region));
        if (finding.Related.Count > 0)
            json.WriteObjects("relatedLocations", finding.Related, place => WriteLocation(json, place.Path, place.Region));
        if (finding.Fixes.Count == 0) return;
        json.WriteObjects("fixes", finding.Fixes, fix =>
        {
            WriteMessage(json, "description", fix.Title);
            json.WriteObjects("artifactChanges", [fix], _ =>
            {
                WriteArtifact(json, fix.Path);
                json.WriteObjects("replacements", fix.Edits, edit =>
                {
                    WriteRegion(json, "deletedRegion", edit.Region);
                    json.WriteObject("insertedContent", () => json.WriteString("text", edit.NewText));
                });
            });
        });
    }

    private static void WriteLocation(Utf8JsonWriter json, string path, Region region) =>
        json.WriteObject("physicalLocation", () =>
        {
            WriteArtifact(json, path);
            WriteRegion(json, "region", region);
        });

    // In a SARIF message, braces are placeholders and brackets are links.
    private static void WriteMessage(Utf8JsonWriter json, string name, string text) =>
        json.WriteObject(name, () => json.WriteString(
                "text",
                string.Concat(
                    text.Select(character =>
                        character switch
                        {
                            '{' => "{{",
                            '}' => "}}",
                            '[' or ']' => $"\\{character}",
                            _ => $"{character}",
                        }))));

    private static void WriteArtifact(Utf8JsonWriter json, string path) => json.WriteObject("artifactLocation", () =>
    {
        var segments = path.Split(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar)
            .Where(segment => segment is not ("" or "."));
        var escaped = string.Join('/', segments.Select(Uri.EscapeDataString));
        json.WriteString("uri", Path.IsPathFullyQualified(path)
            ? $"file:///{escaped.Replace("%3A/", ":/", StringComparison.Ordinal)}"
            : escaped);
    });

    private static void WriteRegion(Utf8JsonWriter json, string name, Region region) => json.WriteObject(name, () =>
    {
        json.WriteNumber("startLine", region.Line);
        json.WriteNumber("startColumn", region.Column);
        json.WriteNumber("endLine", region.EndLine);
        json.WriteNumber("endColumn", region.EndColumn);
    });

    private static string LevelOf(Severity severity) =>
        severity switch { Severity.Error => "error", Severity.Warning => "warning", _ => "note" };
}
