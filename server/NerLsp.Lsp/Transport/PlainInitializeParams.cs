using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Transport;

/// <summary>
/// What OmniSharp is told about the client. Given the truth, it advertises nothing to a client that offers dynamic
/// registration or no capabilities.
/// A handler that uses OmniSharp's types needs its capability here.
/// </summary>
internal static class PlainInitializeParams
{
    public static JObject From(JToken original) => new()
    {
        ["capabilities"] = new JObject
        {
            ["textDocument"] = Static("synchronization", "hover"),
            ["workspace"] = Static("didChangeConfiguration", "didChangeWatchedFiles"),
            ["window"] = original.SelectToken("capabilities.window") as JObject ?? [],
        },
    };

    private static JObject Static(params string[] features) =>
        new(features.Select(feature => new JProperty(feature, new JObject { ["dynamicRegistration"] = false })));
}
