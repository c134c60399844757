using System.Text.Json;
using NerLsp.Crf.Training;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Storage;

namespace NerLsp.Tagging.Models;

/// <summary>
/// Reads the recipe inside a model, as <see cref="Recipes.ToJson"/> wrote it. The serializer could do this too, but it takes
/// longer to start than all the rest of loading. A key that is added here must be optional, since older models lack it.
/// </summary>
internal static class StoredRecipe
{
    public static Recipe Read(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json);
            var recipe = RecipeOf(document.RootElement);
            foreach (var rule in recipe.Rules()) ArrayReader.Require(rule.Holds, "its recipe is not valid");
            return recipe;
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InvalidDataException("its recipe is not valid", error);
        }
    }

    private static Recipe RecipeOf(JsonElement json) => new()
    {
        Version = json.Integer("version"),
        Extends = json.Text("extends"),
        Description = json.Text("description"),
        Language = json.Text("language"),
        Tokens = Named<TokenUnit>(json.Text("tokens")),
        SplitSentences = json.Flag("splitSentences"),
        SwapNames = json.Number("swapNames"),
        MendUnsure = json.Flag("mendUnsure"),
        Labels = LabelsOf(json.GetProperty("labels")),
        Features = FeaturesOf(json.GetProperty("features")),
        Resources = ResourcesOf(json.GetProperty("resources")),
        Trainer = TrainerOf(json.GetProperty("trainer")),
    };

    private static LabelOptions LabelsOf(JsonElement json) => new()
    {
        Scheme = Named<LabelScheme>(json.Text("scheme")),
        Strategy = Named<Strategy>(json.Text("strategy")),
        Levels = json.Integer("levels"),
        ShareFeatures = json.Flag("shareFeatures"),
        EntityBonus = json.Number("entityBonus"),
    };

    private static FeatureOptions FeaturesOf(JsonElement json) => new()
    {
        Unigrams = WindowsOf(json.GetProperty("unigrams")),
        Bigrams = WindowsOf(json.GetProperty("bigrams")),
        Conjunctions = TextsOf(json.GetProperty("conjunctions")),
        Candidates = ListOf(json.GetProperty("candidates"), TextsOf),
        HashBits = json.Integer("hashBits"),
        Patterns = new()
        {
            Classes = MapOf(json.GetProperty("patterns").GetProperty("classes"), TextsOf),
            Rules = MapOf(json.GetProperty("patterns").GetProperty("rules"), TextOf),
        },
        MinCount = json.Integer("minCount"),
        MaxCount = json.Integer("maxCount"),
    };

    private static ResourceOptions ResourcesOf(JsonElement json) => new()
    {
        Lexicon = json.Text("lexicon"),
        Clusters = json.Text("clusters"),
        Vectors = json.Text("vectors"),
        Lists = TextsOf(json.GetProperty("lists")),
    };

    private static TrainerOptions TrainerOf(JsonElement json) => new()
    {
        Algorithm = Named<Algorithm>(json.Text("algorithm")),
        Epochs = json.Integer("epochs"),
        C2 = json.Number("c2"),
        C1 = json.Number("c1"),
        Rate = json.Number("rate"),
        Dropout = json.Number("dropout"),
        Average = json.Flag("average"),
        Rest = json.TryGetProperty("rest", out var rest) ? rest.GetInt32() : 0,
        Seed = json.Integer("seed"),
    };

    private static Dictionary<Template, int> WindowsOf(JsonElement json)
    {
        var windows = new Dictionary<Template, int>();
        foreach (var entry in json.EnumerateObject()) windows[Named<Template>(entry.Name)] = entry.Value.GetInt32();
        return windows;
    }

    private static Dictionary<string, T> MapOf<T>(JsonElement json, Func<JsonElement, T> read)
    {
        var map = new Dictionary<string, T>();
        foreach (var entry in json.EnumerateObject()) map[entry.Name] = read(entry.Value);
        return map;
    }

    private static List<T> ListOf<T>(JsonElement json, Func<JsonElement, T> read)
    {
        var list = new List<T>();
        foreach (var item in json.EnumerateArray()) list.Add(read(item));
        return list;
    }

    private static List<string> TextsOf(JsonElement json) => ListOf(json, TextOf);

    private static string TextOf(JsonElement json) => json.GetString() ?? throw new FormatException();

    private static T Named<T>(string? name)
        where T : Enum =>
        Enum.TryParse(typeof(T), name, ignoreCase: true, out var value) && Enum.IsDefined(typeof(T), value)
            ? (T)value
            : throw new FormatException();

    private static string? Text(this JsonElement json, string key) => json.GetProperty(key).GetString();

    private static bool Flag(this JsonElement json, string key) => json.GetProperty(key).GetBoolean();

    private static int Integer(this JsonElement json, string key) => json.GetProperty(key).GetInt32();

    private static double Number(this JsonElement json, string key) => json.GetProperty(key).GetDouble();
}
