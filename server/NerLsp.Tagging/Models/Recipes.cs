using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Text;
using NerLsp.Crf.Training;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;

namespace NerLsp.Tagging.Models;

/// <summary>Reads and writes recipes. The built-in ones are the files of <c>models/recipes</c>.</summary>
internal static class Recipes
{
    public const string Generic = "generic";

    public static IReadOnlyList<string> BuiltInNames =>
        [.. typeof(Recipes).Assembly.GetManifestResourceNames().Select(name => Path.GetFileNameWithoutExtension(name)).Order()];

    public static Recipe Load(string nameOrPath)
    {
        using var builtIn = typeof(Recipes).Assembly.GetManifestResourceStream($"{nameOrPath}.json");
        if (builtIn is null && !Path.Exists(nameOrPath))
            throw new InputException(nameOrPath, $"no such recipe; give a file or one of {string.Join(", ", BuiltInNames)}");
        var json = builtIn is null
            ? TextDecoder.DecodeUnicode(nameOrPath, SourceFile.BytesOf(FoundFile.Named(nameOrPath)))
            : SourceFile.Read(nameOrPath, builtIn).Text;
        var recipe = Complete(nameOrPath, json);
        return recipe with
        {
            Resources = recipe.Resources.Map(file => Path.Combine(Path.GetDirectoryName(nameOrPath) ?? "", file)),
        };
    }

    public static Recipe ForLanguage(string? language) =>
        Load(language is not null && ModelStore.ShippedNames.Contains(language) ? language : Generic);

    /// <summary>Parses a recipe that may extend a built-in one.</summary>
    public static Recipe Complete(string path, string json) => Parse(path, WithBase(path, json));

    private static Recipe Parse(string path, string json)
    {
        var recipe = JsonFile.Parse(path, json, RecipeJson.Default.Recipe, Recipe.CurrentVersion);
        foreach (var (key, holds, rule) in recipe.Rules())
            if (!holds) throw new InputException(path, $"\"{Excerpt.Of(key)}\" {rule}");
        return recipe;
    }

    public static string ToJson(Recipe recipe) => JsonSerializer.Serialize(recipe, RecipeJson.Default.Recipe);

    private static string WithBase(string path, string json)
    {
        if (PatchIn(json) is not { } own || own["extends"] is not JsonValue extends) return json;
        if (!extends.TryGetValue<string>(out var name) || !BuiltInNames.Contains(name))
            throw new InputException(path, $"\"extends\" must be one of {string.Join(", ", BuiltInNames)}");
        return Overlay(JsonNode.Parse(ToJson(Load(name)))!.AsObject(), own).ToJsonString();
    }

    // What is not an object is left for the real parser to complain about.
    private static JsonObject? PatchIn(string json)
    {
        try
        {
            var options = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                AllowDuplicateProperties = false,
            };
            return JsonNode.Parse(json, documentOptions: options) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>A JSON merge patch: objects merge key by key, and null takes a key out.</summary>
    private static JsonObject Overlay(JsonObject target, JsonObject patch)
    {
        foreach (var (key, value) in patch)
        {
            if (value is null) target.Remove(key);
            else if (value is JsonObject inner && target[key] is JsonObject existing) Overlay(existing, inner);
            else target[key] = value.DeepClone();
        }

        return target;
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    ReadCommentHandling = JsonCommentHandling.Skip,
    AllowTrailingCommas = true,
    RespectNullableAnnotations = true,
    Converters =
    [
        typeof(CamelCaseEnum<Template>), typeof(CamelCaseEnum<LabelScheme>), typeof(CamelCaseEnum<Algorithm>),
        typeof(CamelCaseEnum<Strategy>), typeof(CamelCaseEnum<TokenUnit>),
    ])]
[JsonSerializable(typeof(Recipe))]
internal sealed partial class RecipeJson : JsonSerializerContext;
