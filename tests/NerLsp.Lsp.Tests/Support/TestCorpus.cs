using System.Text;
using System.Text.Json.Nodes;
using NerLsp.Corpus.Files;
using NerLsp.Tests.Support;

namespace NerLsp.Lsp.Tests.Support;

/// <summary>A corpus in a temporary folder, with the editors that one user has open on it.</summary>
internal sealed class TestCorpus : IAsyncDisposable
{
    public const string ToyMistake = """The ship stopped in <ENAMEX TYPE="CREW">$0Qbako</ENAMEX> for water.""";

    private const string Capabilities = """
        {"workspace": {"applyEdit": true, "workspaceEdit": {"documentChanges": true, "changeAnnotationSupport": {}}},
         "window": {"workDoneProgress": true},
         "textDocument": {"hover": {"contentFormat": ["markdown"]}, "codeAction": {"codeActionLiteralSupport": {}}}}
        """;

    private readonly string _scratch = Directory.CreateTempSubdirectory("nerlsp-").FullName;
    private readonly List<TestClient> _editors = [];

    public TestCorpus()
    {
        var root = Directory.CreateDirectory(Path.Join(_scratch, "corpus")).FullName;

        // With a small drive letter, as the server names files.
        Root = char.ToLowerInvariant(root[0]) + root[1..];
    }

    public string Root { get; }

    public string UserFolder => Path.Join(_scratch, "user");

    public bool HasStateFolder => Directory.Exists(Path.Join(Root, ".nerlsp"));

    public string UriOf(string name) => new Uri(Path.Join(Root, name)).AbsoluteUri;

    public async Task<TestClient> StartEditorAsync(object? settings = null, string capabilities = Capabilities)
    {
        _editors.Add(await TestClient.StartAsync(capabilities, settings, Root, UserFolder));
        return _editors[^1];
    }

    public void Write(string name, string text, Encoding? encoding = null) =>
        AtomicFile.Write(Path.Join(Root, name), (encoding ?? Encoding.UTF8).GetBytes(text.Replace("$0", "")));

    public void WriteToyFiles(int firstSeed = 0)
    {
        for (var seed = firstSeed; seed < firstSeed + 5; seed++) Write($"toy{seed}.muc", ToyCorpus.Text(30, seed));
    }

    /// <summary>Saves a file and opens it.</summary>
    public TestDocument Open(TestClient editor, string name, string markedText)
    {
        Write(name, markedText);
        return new(editor, markedText, UriOf(name));
    }

    /// <summary>Completes once the editor's server has indexed what is on disk.</summary>
    public async Task<JsonNode> StatusAsync(TestClient editor) =>
        (await editor.CommandAsync("nerlsp.status", new { uri = UriOf("") }))![0]!;

    public async ValueTask DisposeAsync()
    {
        foreach (var editor in _editors) await editor.DisposeAsync();
        Directory.Delete(_scratch, recursive: true);
    }
}
