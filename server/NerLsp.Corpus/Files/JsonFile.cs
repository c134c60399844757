using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Files;

/// <summary>Reads the JSON files that people write by hand, with errors that name the key.</summary>
internal static class JsonFile
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    /// <summary>Reads an object whose <c>version</c>, if it has one, is at most <paramref name="version"/>.</summary>
    public static T Parse<T>(string path, string json, JsonTypeInfo<T> type, int version)
    {
        using var document = ParseSyntax(path, json);
        var root = document.RootElement;
        if (root.ValueKind != JsonValueKind.Object) throw new InputException(path, "it must hold one JSON object");
        if (root.TryGetProperty("version", out var stated)
            && stated.ValueKind == JsonValueKind.Number
            && stated.GetDouble() > version)
            throw new InputException(path, $"\"version\" is {stated}, but this NerLsp reads up to {version}; update NerLsp");
        try
        {
            return root.Deserialize(type)!;
        }
        catch (JsonException error)
        {
            var key = (error.Path ?? "").Replace("['", ".", StringComparison.Ordinal)
                .Replace("']", "", StringComparison.Ordinal).TrimStart('$', '.');
            throw new InputException(path, $"\"{Excerpt.Of(key)}\" {Complaint(type, key.Split('[')[0].Split('.'))}");
        }
    }

    private static JsonDocument ParseSyntax(string path, string json)
    {
        try
        {
            return JsonDocument.Parse(json, Lenient);
        }
        catch (JsonException error)
        {
            throw new InputException(
                path, $"line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}: this is not valid JSON");
        }
    }

    private static string Complaint(JsonTypeInfo type, string[] keys)
    {
        foreach (var key in keys)
        {
            var next = type.ElementType;
            if (type.Kind == JsonTypeInfoKind.Object)
            {
                var names = type.Properties.Where(property => property.Set is not null)
                    .Select(property => property.Name)
                    .ToList();
                next = type.Properties.FirstOrDefault(property => property.Name == key)?.PropertyType;
                if (next is null) return Unknown(key, names);
            }
            else if (type.KeyType is { IsEnum: true } keyType
                && !NamesOf(keyType).Contains(key, StringComparer.OrdinalIgnoreCase))
                return Unknown(key, NamesOf(keyType));

            if (next is null) break;
            type = type.Options.GetTypeInfo(next);
        }

        return $"must be {Expected(type)}";
    }

    private static string Unknown(string key, List<string> names) =>
        names.Find(name => Spelling.IsWithin(key, name, 2)) is { } near
            ? $"is not a known key; did you mean \"{near}\"?"
            : $"is not a known key; the keys are {string.Join(", ", names)}";

    private static string Expected(JsonTypeInfo info) => (Nullable.GetUnderlyingType(info.Type) ?? info.Type) switch
    {
        { IsEnum: true } type => $"one of {string.Join(", ", NamesOf(type))}",
        var type when type == typeof(string) => "a string",
        var type when type == typeof(bool) => "true or false",
        var type when type == typeof(int) => "a whole number",
        var type when type == typeof(double) => "a number",
        _ => info.Kind == JsonTypeInfoKind.Enumerable
            ? $"a list, each item {Expected(info.Options.GetTypeInfo(info.ElementType!))}"
            : "an object",
    };

    private static List<string> NamesOf(Type enumType) =>
        [.. Enum.GetNames(enumType).Select(JsonNamingPolicy.CamelCase.ConvertName)];
}

/// <summary>Writes an enum's values by name, in camel case, and takes no numbers.</summary>
internal sealed class CamelCaseEnum<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase, allowIntegerValues: false)
    where T : struct, Enum;
