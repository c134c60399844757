using System.Text.Json;
using System.Text.Json.Nodes;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;

namespace NerLsp.Review.Decisions;

/// <summary>The latest decisions on a corpus, kept in its cache. Replaying them gives any model its overlay.</summary>
internal static class DecisionLog
{
    private const string Name = "decisions-1.jsonl";
    private const int MaxDecisions = 500;

    public static string PathIn(StateFolder folder) => Path.Join(folder.CachePath, Name);

    /// <summary>Oldest first. The cache is safe to lose, so what cannot be read is passed over.</summary>
    public static List<Decision> Read(StateFolder folder) => !File.Exists(PathIn(folder))
        ? []
        : [.. FileAccessErrors.Explain(PathIn(folder), () => File.ReadAllLines(PathIn(folder))).Select(Parse).OfType<Decision>()];

    public static void Add(StateFolder folder, Decision decision) =>
        folder.Update(folder.PrepareCacheFile(Name), lines => lines.Append(Format(decision)).TakeLast(MaxDecisions));

    public static void RemoveWhere(StateFolder folder, Func<Decision, bool> isUnwanted) =>
        folder.Update(folder.PrepareCacheFile(Name), lines =>
            lines.Where(line => Parse(line) is { } decision && !isUnwanted(decision)));

    private static string Format(Decision decision)
    {
        return new JsonArray(decision.Sentence, ListOf(decision.Right), ListOf(decision.Wrong)).ToJsonString();

        static JsonArray ListOf(IEnumerable<EntitySpan> entities) =>
            [.. entities.Select(entity => new JsonArray(entity.Range.Start, entity.Range.End, entity.Type))];
    }

    private static Decision? Parse(string line)
    {
        try
        {
            var entry = JsonElement.Parse(line);
            return new(entry[0].GetString() ?? "", ListIn(entry[1]), ListIn(entry[2]));
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or IndexOutOfRangeException or FormatException)
        {
            return null;
        }

        static List<EntitySpan> ListIn(JsonElement list) =>
            [
                .. list.EnumerateArray()
                    .Select(entity => new EntitySpan(
                        new(entity[0].GetInt32(), entity[1].GetInt32()), entity[2].GetString() ?? "")),
            ];
    }
}
