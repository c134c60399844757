using NerLsp.Corpus.Text;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Client;

/// <summary>The folders that the editor has open, as they come and go.</summary>
internal sealed class WorkspaceFolders
{
    private volatile string[] _paths = [];

    public event Action? Changed;

    public IReadOnlyList<string> Paths => _paths;

    public string? First => _paths.FirstOrDefault();

    public void Start(JToken initialize) =>
        _paths = PathsIn(initialize, "workspaceFolders[*].uri") is [_, ..] folders ? folders : PathsIn(initialize, "rootUri");

    public void Change(JToken change)
    {
        _paths = [.. _paths.Except(PathsIn(change, "event.removed[*].uri")).Union(PathsIn(change, "event.added[*].uri"))];
        Changed?.Invoke();
    }

    private static string[] PathsIn(JToken message, string query) =>
    [
        .. message.SelectTokens(query).Select(uri => UriSpellings.PathOf(UriSpellings.Parse((uri as JValue)?.Value as string)))
            .OfType<string>().Select(Path.TrimEndingDirectorySeparator),
    ];
}
