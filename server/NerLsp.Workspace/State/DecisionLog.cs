using System.Text.Json;
using System.Text.Json.Nodes;
using NerLsp.Corpus.Files;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;

namespace NerLsp.Workspace.State;

/// <summary>The latest decisions on a corpus, kept in its cache. All that a review teaches follows from them.</summary>
internal static class DecisionLog
{
    private const string Name = "decisions-1.jsonl";
    private const int MaxDecisions = 500;

    public static string PathIn(StateFolder folder) => Path.Join(folder.CachePath, Name);

    /// <summary>Oldest first. The cache is safe to lose, so what cannot be read is passed over.</summary>
    public static List<Decision> Read(StateFolder folder)
    {
        if (!File.Exists(PathIn(folder))) return [];
        var bytes = FileAccessErrors.Explain(PathIn(folder), () => SharedFiles.ReadAllBytes(PathIn(folder)));
        return [.. System.Text.Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF').Split('\n').Select(Parse).OfType<Decision>()];
    }

    public static void Add(StateFolder folder, Decision decision) =>
        folder.Update(folder.PrepareCacheFile(Name), lines => lines.Append(Format(decision)).TakeLast(MaxDecisions));

    public static void RemoveWhere(StateFolder folder, Func<Decision, bool> isUnwanted) =>
        folder.Update(folder.PrepareCacheFile(Name), lines =>
            lines.Where(line => Parse(line) is { } decision && !isUnwanted(decision)));

    private static string Format(Decision decision)
    {
        return new JsonArray(decision.Sentence, ListOf(decision.Right), ListOf(decision.Wrong), decision.Lesson?.Pack())
            .ToJsonString();

        static JsonArray ListOf(IEnumerable<TokenTag> tags) =>
            [.. tags.Select(tag => new JsonArray(tag.Tokens.Start, tag.Tokens.End, tag.Type))];
    }

    private static Decision? Parse(string line)
    {
        try
        {
            var entry = JsonElement.Parse(line);
            return new(entry[0].GetString() ?? "", ListIn(entry[1]), ListIn(entry[2]))
            {
                Lesson = entry.GetArrayLength() > 3 ? Lesson.Unpack(entry[3].GetString()) : null,
            };
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or IndexOutOfRangeException or FormatException)
        {
            return null;
        }

        static List<TokenTag> ListIn(JsonElement list) =>
            [
                .. list.EnumerateArray()
                .Select(tag => new TokenTag(new(tag[0].GetInt32(), tag[1].GetInt32()), tag[2].GetString() ?? "")),
            ];
    }
}
