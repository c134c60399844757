using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Text;
using NerLsp.Review.Decisions;

namespace NerLsp.Workspace.State;

/// <summary>
/// <c>.nerlsp/dismissed.jsonl</c>: one sorted line for each dismissal, so that git can merge two people's by union.
/// </summary>
internal static class DismissalFile
{
    private const int Version = 1;
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static HashSet<Dismissal> Read(string path) =>
        !File.Exists(path)
            ? []
            :
            [
                .. SourceFile.Read(path)
                    .Text.ReplaceLineEndings("\n")
                    .Split('\n')
                    .Index()
                    .Where(line => !string.IsNullOrWhiteSpace(line.Item))
                    .Select(line => Parse(line.Item, $"{path}:{line.Index + 1}")),
            ];

    public static void Add(StateFolder folder, Dismissal dismissal) => Change(folder, dismissal, isKept: true);

    public static void Remove(StateFolder folder, Dismissal dismissal) => Change(folder, dismissal, isKept: false);

    // Other lines are written back as they were read, so fields that a later version adds are not lost.
    private static void Change(StateFolder folder, Dismissal dismissal, bool isKept)
    {
        var attributes = Path.Join(Path.GetDirectoryName(folder.DismissalsPath), ".gitattributes");
        if (!File.Exists(attributes)) AtomicFile.Write(attributes, "dismissed.jsonl merge=union\n");
        folder.Update(folder.DismissalsPath, lines =>
            lines.Where(
                    (line, index) =>
                        !string.IsNullOrWhiteSpace(line) && Parse(line, $"{folder.DismissalsPath}:{index + 1}") != dismissal)
                .Concat(isKept ? [Format(dismissal)] : [])
                .Distinct()
                .Order(StringComparer.Ordinal));
    }

    private static string Format(Dismissal dismissal) => new JsonObject
    {
        ["text"] = dismissal.Text,
        ["tagged"] = dismissal.Tagged,
        ["before"] = dismissal.Before,
        ["after"] = dismissal.After,
        ["version"] = Version,
    }.ToJsonString(Readable);

    private static Dismissal Parse(string line, string where)
    {
        try
        {
            var entry = JsonElement.Parse(line);
            if (entry.GetProperty("version").GetInt32() > Version)
                throw new InputException(where, "a newer NerLsp wrote this dismissal; update NerLsp");
            return new(Text("text") ?? "", Text("tagged"), Text("before") ?? "", Text("after") ?? "");

            // An editor or a merge tool may have stored the file decomposed.
            string? Text(string name) => entry.GetProperty(name).GetString() is { } text ? Accents.Compose(text) : null;
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException)
        {
            throw new InputException(where, "this line is not a dismissal; if a merge left it, delete it");
        }
    }
}
