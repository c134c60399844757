using System.Text.Json;
using System.Text.Json.Serialization;
using NerLsp.Corpus.Files;
using NerLsp.Review.Findings;

namespace NerLsp.Workspace.Configuration;

/// <summary>The content of <c>nerlsp.json</c>. Its schema is vscode-extension/schemas/nerlsp.schema.json.</summary>
internal sealed record ConfigFile
{
    public const string Name = "nerlsp.json";
    public const int CurrentVersion = 1;

    [JsonPropertyName("$schema")]
    public string? Schema { get; set; }

    /// <summary>To JSON, 1.0 is the same number as 1.</summary>
    public double Version { get; set; } = CurrentVersion;

    public string? Model { get; set; }

    public string? Language { get; set; }

    public string? Encoding { get; set; }

    /// <summary>A name or a number.</summary>
    public JsonElement? Column { get; set; }

    public string? Offsets { get; set; }

    /// <summary>A list of names from 0, or an object with a name for each number.</summary>
    public JsonElement? Labels { get; set; }

    public string? Scheme { get; set; }
    public List<string>? Include { get; set; }

    public List<string>? Exclude { get; set; }

    public List<string>? Types { get; set; }

    public Dictionary<string, string>? Aliases { get; set; }

    public double? Threshold { get; set; }

    public double? FixThreshold { get; set; }

    public Dictionary<string, Severity>? Severities { get; set; }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    ReadCommentHandling = JsonCommentHandling.Skip,
    AllowTrailingCommas = true,
    Converters = [typeof(CamelCaseEnum<Severity>)])]
[JsonSerializable(typeof(ConfigFile))]
internal sealed partial class ConfigJson : JsonSerializerContext;
