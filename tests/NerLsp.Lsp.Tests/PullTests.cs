using System.Text.Json.Nodes;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public sealed class PullTests
{
    private const string Pulling = """
        {"textDocument": {"diagnostic": {}, "publishDiagnostics": {}}, "workspace": {"diagnostics": {"refreshSupport": true}}}
        """;

    [Theory]
    [InlineData(Pulling, true)]
    [InlineData("""{"textDocument": {"diagnostic": {}}}""", true)]
    [InlineData("""{"textDocument": {"diagnostic": {}, "publishDiagnostics": {}}}""", false)]
    [InlineData("{}", false)]
    public async Task A_client_either_pulls_or_gets_pushes(string capabilities, bool pulls)
    {
        await using var client = new TestClient();
        var offered = (await client.InitializeAsync(new { capabilities = JsonNode.Parse(capabilities) }))["capabilities"]!;

        Assert.Equal(
            ["wrong-type"], CodesIn(await new TestDocument(client, Texts.WrongType).AskAsync("textDocument/diagnostic")));
        Assert.Equal(pulls, offered["diagnosticProvider"] is not null);
        Assert.Equal(!pulls, client.Notifications("textDocument/publishDiagnostics").Any());
    }

    [Fact]
    public async Task A_document_is_unchanged_until_its_findings_change()
    {
        await using var client = await TestClient.StartAsync(Pulling);
        var document = new TestDocument(client, Texts.WrongType);
        var since = new { previousResultId = (await document.AskAsync("textDocument/diagnostic"))!["resultId"] };

        Assert.Equal("unchanged", (string?)(await document.AskAsync("textDocument/diagnostic", since))!["kind"]);
        document.ReplaceAll(Texts.StrayTag.Replace("$0", ""));
        Assert.Equal(["stray-close-tag"], CodesIn(await document.AskAsync("textDocument/diagnostic", since)));
    }

    [Fact]
    public async Task After_a_dismissal_the_client_is_told_to_pull_again()
    {
        await using var corpus = new TestCorpus();
        var editor = await corpus.StartEditorAsync(capabilities: Pulling);
        var document = corpus.Open(editor, "a.muc", Texts.WrongType);
        await corpus.StatusAsync(editor);

        await document.RunAsync("The annotation is right");

        await editor.AnswerAsync("workspace/diagnostic/refresh", null);
        Assert.Empty(CodesIn(await document.AskAsync("textDocument/diagnostic")));
    }

    [Fact]
    public async Task A_change_that_concerns_only_closed_files_tells_it_too()
    {
        await using var corpus = new TestCorpus();
        var editor = await corpus.StartEditorAsync(capabilities: Pulling);

        editor.Notify("workspace/didChangeConfiguration", new { settings = new { minConfidence = 0.99 } });
        await editor.AnswerAsync("workspace/diagnostic/refresh", null);
        editor.Notify(
            "workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = corpus.UriOf("a.muc"), type = 3 } } });
        await editor.AnswerAsync("workspace/diagnostic/refresh", null);

        Assert.Empty(await PullAsync(editor, earlier: []));
    }

    [Fact]
    public async Task The_workspace_has_open_closed_and_unreadable_files_and_follows_the_disk()
    {
        await using var corpus = new TestCorpus();
        corpus.Write("closed.muc", Texts.WrongType);
        corpus.Write("legacy.muc", """Herr <ENAMEX TYPE="PER">Müller</ENAMEX> kam.""", System.Text.Encoding.Latin1);
        corpus.Write("inner/nerlsp.json", "{}");
        corpus.Write("inner/gone.muc", Texts.StrayTag);
        var editor = await corpus.StartEditorAsync(capabilities: Pulling);
        corpus.Open(editor, "open.muc", Texts.Right).ReplaceAll(Texts.StrayTag.Replace("$0", ""));

        var first = await PullAsync(editor, earlier: []);
        Assert.Equal(
            ["closed.muc wrong-type", "gone.muc stray-close-tag", "legacy.muc not-checked", "open.muc stray-close-tag"],
            Summary(first));
        Assert.Equal([1], first.Select(report => (int?)report["version"]).OfType<int>());
        Assert.All(await PullAsync(editor, first), report => Assert.Equal("unchanged", (string?)report["kind"]));

        File.Delete(Path.Join(corpus.Root, "inner/gone.muc"));
        corpus.Write("closed.muc", Texts.Right);
        Assert.Equal(["closed.muc ", "gone.muc "], Summary(await PullAsync(editor, first)));
    }

    [Fact]
    public async Task A_closed_document_is_checked_as_it_is_on_disk()
    {
        await using var corpus = new TestCorpus();
        corpus.Write("closed.muc", Texts.WrongType);
        var editor = await corpus.StartEditorAsync(capabilities: Pulling);

        var report = await editor.ResultAsync(
            "textDocument/diagnostic", new { textDocument = new { uri = corpus.UriOf("closed.muc") } });

        Assert.Equal(["wrong-type"], CodesIn(report));
    }

    private static async Task<List<JsonNode>> PullAsync(TestClient editor, List<JsonNode> earlier)
    {
        var previousResultIds = earlier.Select(report => new { uri = report["uri"], value = report["resultId"] });
        var report = await editor.ResultAsync("workspace/diagnostic", new { previousResultIds });
        return [.. report!["items"]!.AsArray().OfType<JsonNode>()];
    }

    private static IEnumerable<string> Summary(List<JsonNode> reports) =>
        reports.Where(report => (string?)report["kind"] == "full")
            .Select(report => $"{Path.GetFileName((string?)report["uri"])} {string.Join(' ', CodesIn(report))}")
            .Order();

    private static IEnumerable<string?> CodesIn(JsonNode? report) =>
        report!["items"]!.AsArray().Select(item => (string?)item!["code"]);
}
