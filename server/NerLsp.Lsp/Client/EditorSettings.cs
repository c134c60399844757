using NerLsp.Tagging.Models;
using NerLsp.Workspace.Configuration;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Client;

/// <summary>Reads the client's settings. One that is absent, null or empty leaves the choice to <c>nerlsp.json</c>.</summary>
internal sealed class EditorSettings(ClientChannel client)
{
    private volatile UserSettings _current = new();

    public UserSettings Current => _current;

    /// <summary>Takes the settings with or without a <c>nerlsp</c> object around them.</summary>
    /// <returns>Whether they differ from the last ones.</returns>
    public bool Apply(JToken? settings)
    {
        var section = settings?.SelectToken("nerlsp") ?? settings;
        var before = _current;
        _current = new(ReadModel(section, client.Folders.First), ReadMinConfidence(section));
        return _current != before;
    }

    private static string? ReadModel(JToken? section, string? rootFolder)
    {
        if (section?.SelectToken("model") is not JValue { Value: string name } || string.IsNullOrWhiteSpace(name)) return null;
        return ModelStore.ShippedNames.Contains(name) ? name : Path.Combine(rootFolder ?? "", name);
    }

    private double? ReadMinConfidence(JToken? section)
    {
        var setting = section?.SelectToken("minConfidence");
        if (setting is JValue { Value: (double and >= 0 and <= 1) or 0L or 1L }) return (double)setting;
        if (setting is { Type: not JTokenType.Null })
            client.ShowError("nerlsp.minConfidence must be a number from 0 to 1. It is ignored.");
        return null;
    }
}
