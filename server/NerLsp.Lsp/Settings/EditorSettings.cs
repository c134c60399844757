using NerLsp.Lsp.Client;
using NerLsp.Review.Configuration;
using NerLsp.Tagging.Models;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Settings;

/// <summary>Reads the client's settings. One that is absent, null or empty leaves the choice to <c>nerlsp.json</c>.</summary>
internal static class EditorSettings
{
    /// <summary>Takes the settings with or without a <c>nerlsp</c> object around them.</summary>
    public static Overrides Read(JToken? settings, ClientChannel client)
    {
        var section = settings?.SelectToken("nerlsp") ?? settings;
        return new(ReadModel(section, client.Folders.First), ReadMinConfidence(section, client));
    }

    private static string? ReadModel(JToken? section, string? rootFolder)
    {
        if (section?.SelectToken("model") is not JValue { Value: string name } || string.IsNullOrWhiteSpace(name)) return null;
        return ModelStore.ShippedNames.Contains(name) ? name : Path.Combine(rootFolder ?? "", name);
    }

    private static double? ReadMinConfidence(JToken? section, ClientChannel client)
    {
        var setting = section?.SelectToken("minConfidence");
        if (setting is JValue { Value: (double and >= 0 and <= 1) or 0L or 1L }) return (double)setting;
        if (setting is { Type: not JTokenType.Null })
            client.ShowError("nerlsp.minConfidence must be a number from 0 to 1. It is ignored.");
        return null;
    }
}
