using System.Text.Json.Nodes;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

/// <summary>Clients that lack what VS Code has, and the systems that they run on.</summary>
public sealed class OtherEditorTests : IAsyncLifetime
{
    private TestCorpus Folder { get; } = new();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await Folder.DisposeAsync();

    [Fact]
    public async Task A_client_that_cannot_ask_is_pointed_to_a_code_action_that_learns()
    {
        Folder.WriteToyFiles();
        var editor = await Folder.StartEditorAsync(capabilities: TestClient.RichCapabilities);
        var document = Folder.Open(editor, "a.muc", TestCorpus.ToyMistake);

        await editor.RefuseAsync("window/showMessageRequest");
        await editor.NextAsync(message => $"{message["params"]?["message"]}".Contains("code action", StringComparison.Ordinal));
        Assert.False(Directory.Exists(Folder.UserFolder));
        Assert.Empty(await document.ActionsAsync(["source.learn"], triggerKind: 2));

        await editor.ResultAsync("workspace/executeCommand", Assert.Single(await document.ActionsAsync(), IsLearning)["command"]);
        await editor.NextAsync(message => $"{message["params"]?["message"]}".Contains("Learned", StringComparison.Ordinal));
        Assert.True((bool)(await Folder.StatusAsync(editor))["usesLearnedModel"]!);
        Assert.DoesNotContain(await document.ActionsAsync(), IsLearning);
        Assert.Single(await document.ActionsAsync(["source.learn"]));
    }

    [Fact]
    public async Task A_corpus_that_is_too_small_is_not_offered_for_learning()
    {
        // Enough tags, in too few sentences.
        Folder.Write("b.muc", Shorthand.Expand($"Họ đến {string.Join(", ", Enumerable.Repeat("[LOCATION Huế]", 40))}."));
        var editor = await Folder.StartEditorAsync();
        var document = Folder.Open(editor, "a.muc", Texts.WrongType);
        await Folder.StatusAsync(editor);

        Assert.DoesNotContain(await document.ActionsAsync(), IsLearning);
    }

    [Fact]
    public async Task A_client_without_literals_gets_commands_that_fit_only_their_version()
    {
        var editor = await Folder.StartEditorAsync(capabilities: """{"workspace": {"applyEdit": true}}""");
        var document = Folder.Open(editor, "a.muc", Texts.WrongType);

        var commands = await document.ActionsAsync();
        Assert.All(
            commands, command => Assert.Equal(["title", "command", "arguments"], command.AsObject().Select(field => field.Key)));
        await editor.ResultAsync("workspace/executeCommand", commands[0]);
        Assert.Equal(1, (int)(await Folder.StatusAsync(editor))["decisions"]!);
        document.Apply(await editor.AnswerAsync("workspace/applyEdit", new { applied = true }));

        Assert.Equal(Texts.Right, document.Text);
        Assert.Equal(-32803, (int?)(await editor.RequestAsync("workspace/executeCommand", commands[0]))["error"]?["code"]);
    }

    [Fact]
    public async Task Such_a_command_is_refused_for_another_text_of_the_same_version()
    {
        var editor = await Folder.StartEditorAsync(capabilities: """{"workspace": {"applyEdit": true}}""");
        var command = (await Folder.Open(editor, "a.muc", Texts.WrongType).ActionsAsync())[0];

        await Folder.Open(editor, "a.muc", Texts.StrayTag).ActionsAsync();

        Assert.Equal(-32803, (int?)(await editor.RequestAsync("workspace/executeCommand", command))["error"]?["code"]);
    }

    [Fact]
    public async Task The_git_side_of_a_brat_text_is_not_taken_for_untagged()
    {
        const string text = "Angela Merkel was born in Germany and lives in the capital.";
        Folder.Write("a.txt", text);
        Folder.Write("a.ann", "T1\tPER 0 13\tAngela Merkel\n");
        var uri = $"git:{new Uri(Folder.UriOf("a.txt")).AbsolutePath}?ref";

        Assert.Empty(await new TestDocument(await Folder.StartEditorAsync(), text, uri).DiagnosticsAsync());
    }

    [Fact]
    public async Task The_git_side_of_a_diff_follows_the_config_of_its_file()
    {
        Folder.Write("inner/nerlsp.json", """{"severities": {"stray-close-tag": "hint"}}""");
        var editor = await Folder.StartEditorAsync();
        var uri = $"git:{new Uri(Folder.UriOf("inner/a.muc")).AbsolutePath}?%7B%22ref%22%3A%22~%22%7D";

        var diagnostic = Assert.Single(await new TestDocument(editor, Texts.StrayTag, uri).DiagnosticsAsync());

        Assert.Equal(4, (int?)diagnostic["severity"]);
    }

    [Fact]
    public async Task Opening_and_closing_a_file_cancels_no_list_of_findings()
    {
        Folder.Write("closed.muc", Texts.WrongType);
        var editor = await Folder.StartEditorAsync();

        editor.SendRaw(
            Request(100, "workspace/executeCommand", """{"command": "nerlsp.findings"}""")
            + Notification("textDocument/didOpen", """{"textDocument": {"uri": "untitled:1", "version": 0, "text": ""}}""")
            + Notification("textDocument/didClose", """{"textDocument": {"uri": "untitled:1"}}"""));

        Assert.Single((await editor.ResponseAsync(100))["result"]!.AsArray());
    }

    [Theory]
    [InlineData("$/cancelRequest", """{"id": 100}""", -32800)]
    [InlineData("textDocument/didChange", """{"textDocument": {"uri": "untitled:1"}, "contentChanges": []}""", -32801)]
    public async Task A_cancellation_or_an_edit_ends_a_running_command(string method, string parameters, int code)
    {
        // Enough to keep the command busy while the next message is read.
        for (var seed = 0; seed < 100; seed += 5) Folder.WriteToyFiles(seed);
        var editor = await Folder.StartEditorAsync();

        editor.SendRaw(
            Request(100, "workspace/executeCommand", """{"command": "nerlsp.findings"}""") + Notification(method, parameters));

        Assert.Equal(code, (int?)(await editor.ResponseAsync(100))["error"]?["code"]);
    }

    [Theory]
    [InlineData("locked.muc")]
    [InlineData("locked")]
    public async Task A_locked_file_stops_a_rename_and_is_read_once_it_is_free(string name)
    {
        Folder.Write(name, Texts.Right);
        var editor = await Folder.StartEditorAsync();
        TestDocument document;
        using (File.Open(Path.Join(Folder.Root, name), FileMode.Open, FileAccess.Read, FileShare.None))
        {
            document = Folder.Open(editor, "a.muc", Shorthand.Expand("[LOCATION $0Huế]"));
            var refusal = await document.RefusalAsync("textDocument/rename", new { newName = "GPE" });
            Assert.Matches("another program has locked it", refusal);
        }

        var edit = await document.AskAsync("textDocument/rename", new { newName = "GPE" });
        Assert.Equal(2, edit!["documentChanges"]!.AsArray().Count);
    }

    [Theory]
    [InlineData("file:///C:/Corpus/Hu%E1%BA%BF.muc", @"c:\Corpus\Huế.muc")]
    [InlineData("file:///c%3A/Corpus/a.muc", @"c:\Corpus\a.muc")]
    [InlineData("file://server/share/a.muc", @"\\server\share\a.muc")]
    public void A_URI_keeps_its_drive_or_its_server(string uri, string path)
    {
        Assert.Equal(path, UriSpellings.PathOf(UriSpellings.Parse(uri))?.Replace('/', '\\'));
        Assert.Equal(path, UriSpellings.HomeOf(UriSpellings.Parse(uri.Replace("file:", "git:"))!)?.Replace('/', '\\'));
    }

    [Fact]
    public async Task Either_case_of_a_drive_letter_names_the_same_document()
    {
        var editor = await Folder.StartEditorAsync();
        await new TestDocument(editor, Texts.StrayTag, "file:///Q:/Corpus/a.muc").DiagnosticsAsync();

        var report = await editor.ResultAsync(
            "textDocument/diagnostic", new { textDocument = new { uri = "file:///q%3A/Corpus/a.muc" } });

        Assert.Single(report!["items"]!.AsArray());
    }

    private static bool IsLearning(JsonNode action) => (string?)action["kind"] == "source.learn";

    private static string Request(int id, string method, string parameters) =>
        TestClient.Frame($$"""{"jsonrpc": "2.0", "id": {{id}}, "method": "{{method}}", "params": {{parameters}} }""");

    private static string Notification(string method, string parameters) =>
        TestClient.Frame($$"""{"jsonrpc": "2.0", "method": "{{method}}", "params": {{parameters}} }""");
}
