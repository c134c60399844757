using System.Text.Json;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Tagging.Languages;
using NerLsp.Tagging.Models;

namespace NerLsp.Workspace.Configuration;

/// <summary>A checked <c>nerlsp.json</c>, at its place.</summary>
internal sealed class CorpusConfig
{
    private readonly PathPatterns? _included;
    private readonly PathPatterns? _excluded;

    private CorpusConfig(string? path, ConfigFile file)
    {
        Path = path;
        Settings = file;
        Reading = new()
        {
            Encoding = file.Encoding is null ? null : TextDecoder.EncodingNamed(file.Encoding),
            Column = file.Column is { ValueKind: JsonValueKind.String or JsonValueKind.Number } column ? $"{column}" : null,
            Offsets = Counting.Named(file.Offsets),
            Labels = file.Labels is { } labels ? NamesIn(labels) : null,
            Scheme = file.Scheme,
        };
        foreach (var (key, holds, rule) in Rules())
            if (!holds) throw new InputException(path!, $"\"{Excerpt.Of(key)}\" {rule}");
        _included = PatternsOf("include", file.Include);
        _excluded = PatternsOf("exclude", file.Exclude);
        Types = new(modelTypes: null, file.Types, file.Aliases);
    }

    /// <summary>For files that have no <c>nerlsp.json</c> above them.</summary>
    public static CorpusConfig None { get; } = new(null, new());

    public string? Path { get; }

    public string? Folder => System.IO.Path.GetDirectoryName(Path);

    public ConfigFile Settings { get; }

    public ReadingOptions Reading { get; }

    /// <summary>Whether it says itself which files are the corpus.</summary>
    public bool ListsFiles => _included is not null;

    /// <summary>The tag set and its spellings, without the types that a model brings.</summary>
    public TypeNames Types { get; }

    /// <summary>Without its script and region.</summary>
    public string? Language => Settings.Language is { } language ? LanguageCodes.Primary(language) : null;

    /// <summary>A shipped model's name, or a full path.</summary>
    public string? Model => Settings.Model is not { } model || ModelStore.ShippedNames.Contains(model)
        ? Settings.Model
        : System.IO.Path.GetFullPath(model.Replace('\\', '/'), Folder!);

    public static CorpusConfig Read(string path) =>
        Parse(path, TextDecoder.DecodeUnicode(path, SourceFile.BytesOf(FoundFile.Unnamed(path))));

    public static CorpusConfig Parse(string path, string json) => string.IsNullOrWhiteSpace(json)
        ? new(path, new())
        : new(path, JsonFile.Parse(path, json, ConfigJson.Default.ConfigFile, ConfigFile.CurrentVersion));

    public bool Excludes(string path) => _excluded is not null && Matches(_excluded, path);

    /// <summary>Whether a file that is found in a folder belongs to the corpus.</summary>
    public bool Includes(string path) => !Excludes(path) && (_included is null
        ? CorpusFilter.Wants(path)
        : Matches(_included, path) && System.IO.Path.GetFileName(path) != ConfigFile.Name && FormatTable.TextOf(path) is null);

    /// <returns>Null unless each label is a string, under a whole number.</returns>
    private static Dictionary<string, string>? NamesIn(JsonElement labels)
    {
        List<(string Number, JsonElement Name)> pairs = labels.ValueKind switch
        {
            JsonValueKind.Array => [.. labels.EnumerateArray().Select((name, number) => ($"{number}", name))],
            JsonValueKind.Object => [.. labels.EnumerateObject().Select(label => (label.Name, label.Value))],
            _ => [],
        };
        return pairs.Count > 0
            && pairs.TrueForAll(pair => int.TryParse(pair.Number, out _) && pair.Name.ValueKind == JsonValueKind.String)
            ? pairs.DistinctBy(pair => pair.Number).ToDictionary(pair => pair.Number, pair => pair.Name.GetString()!)
            : null;
    }

    private bool Matches(PathPatterns patterns, string path) => patterns.Matches(System.IO.Path.GetRelativePath(Folder!, path));

    private PathPatterns? PatternsOf(string key, List<string>? patterns)
    {
        try
        {
            return patterns is null ? null : new(patterns);
        }
        catch (ArgumentException)
        {
            throw new InputException(Path!, $"\"{key}\" has a pattern that is not valid");
        }
    }

    private IEnumerable<(string Key, bool Holds, string Rule)> Rules()
    {
        var file = Settings;
        yield return ("version", file.Version == ConfigFile.CurrentVersion, "must be 1");
        yield return ("model", file.Model is null || (file.Model.Length > 0 && !file.Model.Any(char.IsControl)),
            "must be a shipped model's name or a path");
        yield return (
            "language", file.Language is null || LanguageCodes.IsCode(file.Language), "must be a language code, such as vi");
        yield return ("encoding", file.Encoding is null || Reading.Encoding is not null,
            "is not a known encoding; try windows-1258, windows-1252 or gb18030");
        yield return (
            "column", file.Column is null || Reading.Column is [_, ..], "must be a column's name, or its number from 1");
        yield return ("offsets", file.Offsets is null || Reading.Offsets is not null,
            $"must be one of {string.Join(", ", Counting.All.Select(counting => counting.Name))}");
        yield return ("labels", file.Labels is null || Reading.Labels?.Values.All(IsType) == true,
            "must be a list of names such as [\"O\", \"B-PER\"], or an object such as {\"2\": \"PER\"}");
        yield return ("scheme", file.Scheme is null || TagScheme.ByName.ContainsKey(file.Scheme),
            $"must be one of {string.Join(", ", TagScheme.ByName.Keys)}");
        yield return ("include", file.Include?.TrueForAll(pattern => !string.IsNullOrEmpty(pattern)) != false,
            "must hold patterns, such as **/*.muc");
        yield return ("exclude", file.Exclude?.TrueForAll(pattern => !string.IsNullOrEmpty(pattern)) != false,
            "must hold patterns, such as drafts/**");
        yield return ("types", file.Types is null || (file.Types.Count > 0 && file.Types.TrueForAll(IsType)),
            "must hold type names with no quotes or angle brackets");
        yield return ("threshold", file.Threshold is null or (>= 0 and <= 1), "must be from 0 to 1");
        yield return ("fixThreshold", file.FixThreshold is null or (>= 0 and <= 1), "must be from 0 to 1");
        foreach (var (alias, type) in file.Aliases ?? [])
            yield return ($"aliases.{alias}", IsType(alias) && IsType(type), "must name a type");
        foreach (var code in (file.Severities ?? []).Keys)
        {
            var codes = FindingKind.All.Select(kind => kind.Code).ToList();
            yield return (
                $"severities.{code}", codes.Contains(code), $"is not a finding's code; the codes are {string.Join(", ", codes)}");
        }

        static bool IsType(string? type) => type is not null && TypeNames.CanBeWritten(type);
    }
}
