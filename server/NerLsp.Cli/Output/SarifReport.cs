using System.Runtime.InteropServices;
using System.Text.Json;
using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;

namespace NerLsp.Cli.Output;

/// <summary>SARIF 2.1.0, with a rule for each code and the fixes of each finding.</summary>
internal static class SarifReport
{
    private static readonly string[] LineEnds = ["\r\n", "\n", "\r"];

    /// <param name="findings">Null if nothing could be checked. To SARIF, an empty list says that nothing is wrong.</param>
    public static void Write(Terminal terminal, IReadOnlyList<ReportedFinding>? findings) => JsonOutput.Write(terminal, json =>
    {
        json.WriteString("$schema", "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
        json.WriteString("version", "2.1.0");
        json.WriteObjects("runs", [findings], _ =>
        {
            json.WriteObject("tool", () => json.WriteObject("driver", () => WriteDriver(json)));
            json.WriteObjects("invocations", [terminal.Failures], failures => WriteInvocation(json, failures));
            json.WriteString("columnKind", "utf16CodeUnits");
            json.WriteStartArray("newlineSequences");
            foreach (var lineEnd in LineEnds) json.WriteStringValue(lineEnd);
            json.WriteEndArray();
            var uses = new Dictionary<(string, ulong), int>();
            if (findings is not null) json.WriteObjects("results", findings, finding => WriteResult(json, finding, uses));
        });
    });

    /// <summary>A reference to a file. An absolute path has no dots left in it, and a UNC path keeps its host.</summary>
    /// <param name="path">With slashes between its names.</param>
    public static string UriOf(string path)
    {
        var isAbsolute = path is ['/', ..] or [_, ':', '/', ..];
        var names = new List<string>();
        foreach (var name in path.Split('/').Where(name => name is not ("" or ".")))
        {
            if (name == ".." && names is [.., not ".."]) names.RemoveAt(names.Count - 1);
            else if (name != ".." || !isAbsolute)
                names.Add(names.Count == 0 && isAbsolute && name is [_, ':'] ? name : Uri.EscapeDataString(name));
        }

        return (path is ['/', '/', ..] ? "file://" : isAbsolute ? "file:///" : "") + string.Join('/', names);
    }

    private static void WriteInvocation(Utf8JsonWriter json, IReadOnlyCollection<string> failures)
    {
        json.WriteBoolean("executionSuccessful", failures.Count == 0);
        if (failures.Count == 0) return;
        json.WriteObjects("toolExecutionNotifications", failures, failure =>
        {
            json.WriteString("level", "error");
            WriteMessage(json, "message", failure);
        });
    }

    private static void WriteDriver(Utf8JsonWriter json)
    {
        json.WriteString("name", "NerLsp");
        json.WriteString("version", typeof(SarifReport).Assembly.GetName().Version!.ToString(3));
        json.WriteObjects("rules", FindingKind.All, kind =>
        {
            json.WriteString("id", kind.Code);
            WriteMessage(json, "shortDescription", kind.Summary);
            WriteMessage(json, "fullDescription", $"{kind.Summary} {kind.Remedy}");
            WriteMessage(
                json,
                "help",
                $"{kind.Remedy} In nerlsp.json, \"severities\" changes the severity of {kind.Code} or turns it off.");
            json.WriteObject("defaultConfiguration", () => json.WriteString("level", LevelOf(kind.Severity)));
        });
    }

    /// <param name="uses">How often each file has had each fingerprint so far.</param>
    private static void WriteResult(Utf8JsonWriter json, ReportedFinding finding, Dictionary<(string, ulong), int> uses)
    {
        var use = ++CollectionsMarshal.GetValueRefOrAddDefault(uses, (finding.Path, finding.Fingerprint), out _);
        json.WriteString("ruleId", finding.Kind.Code);
        json.WriteNumber("ruleIndex", FindingKind.All.TakeWhile(kind => kind != finding.Kind).Count());
        json.WriteString("level", LevelOf(finding.Severity));
        json.WriteNumber("rank", Math.Round(100 * finding.Confidence, 2));
        WriteMessage(json, "message", finding.Message);
        json.WriteObjects("locations", [finding], _ => WriteLocation(json, finding.Path, finding.Region));
        // GitHub reads this key alone.
        json.WriteObject(
            "partialFingerprints", () => json.WriteString("primaryLocationLineHash", $"{finding.Fingerprint:x16}:{use}"));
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

    private static void WriteArtifact(Utf8JsonWriter json, string path)
    {
        // On Unix, two slashes at the start are no host.
        var slashed = FileNames.WithSlashes(Path.IsPathRooted(path) ? Path.GetFullPath(path) : path);
        json.WriteObject("artifactLocation", () => json.WriteString("uri", UriOf(slashed)));
    }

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
