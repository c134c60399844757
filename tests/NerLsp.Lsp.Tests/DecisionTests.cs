using System.Text.Json.Nodes;
using NerLsp.Cli;
using NerLsp.Cli.Output;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public sealed class DecisionTests : IAsyncLifetime
{
    private const string Dismiss = "The annotation is right";
    private TestClient _editor = null!;

    private TestCorpus Folder { get; } = new();

    public async Task InitializeAsync() => _editor = await Folder.StartEditorAsync();

    public async Task DisposeAsync() => await Folder.DisposeAsync();

    [Fact]
    public async Task A_dismissal_holds_after_an_edit_in_another_editor_and_for_check()
    {
        var (document, watching) = (
            Folder.Open(_editor, "a.muc", Texts.WrongType),
            Folder.Open(await Folder.StartEditorAsync(), "a.muc", Texts.WrongType));
        Assert.Single(await watching.DiagnosticsAsync());
        Assert.Equal(1, Check());

        await document.RunAsync(Dismiss);
        document.Edit(0, 0, "Hôm nay trời mưa.\n");
        Assert.Empty(await document.DiagnosticsAsync());
        await watching.UntilAsync(diagnostics => diagnostics.Count == 0);
        Assert.Equal(0, Check());
    }

    [Fact]
    public async Task A_copy_in_another_file_conflicts_until_it_is_saved_alike_and_can_be_dismissed()
    {
        const string sentence = """Họ đã bán <ENAMEX TYPE="SHIP">$0Kobami</ENAMEX> từ năm ngoái.""";
        Folder.Write("b.muc", sentence.Replace("SHIP", "HORSE", StringComparison.Ordinal));
        var document = Folder.Open(_editor, "a.muc", sentence);
        var conflict = Assert.Single(await document.UntilAsync(diagnostics => diagnostics.Count > 0));
        Assert.Equal(Folder.UriOf("b.muc"), (string?)conflict["relatedInformation"]![0]!["location"]!["uri"]);

        await document.RunAsync(Dismiss);
        await document.UntilAsync(diagnostics => diagnostics.Count == 0);
        await _editor.CommandAsync("nerlsp.undoDismissal");
        await document.UntilAsync(diagnostics => diagnostics.Count > 0);

        Folder.Write("b.muc", sentence + "\n");
        await Folder.StatusAsync(_editor);
        await document.UntilAsync(diagnostics => diagnostics.Count == 0);
    }

    [Fact]
    public async Task The_last_dismissal_can_be_undone_with_what_it_taught()
    {
        var document = Folder.Open(_editor, "a.muc", Texts.WrongType);
        var before = (string?)Assert.Single(await document.DiagnosticsAsync())["message"];
        await document.RunAsync(Dismiss);
        await document.UntilAsync(diagnostics => diagnostics.Count == 0);

        await _editor.CommandAsync("nerlsp.undoDismissal");
        Assert.Equal(before, (string?)Assert.Single(await document.UntilAsync(diagnostics => diagnostics.Count > 0))["message"]);
        Assert.Equal(0, (int)(await Folder.StatusAsync(_editor))["decisions"]!);
    }

    [Theory]
    [InlineData(Texts.WrongType)]
    [InlineData("""Ông <ENAMEX TYPE="PERSON">Lê Văn Nam</ENAMEX> sống ở Hà $0Nội.""")]
    public async Task A_dismissal_can_be_undone_at_its_place_after_a_restart(string text)
    {
        await Folder.Open(_editor, "a.muc", text).RunAsync(Dismiss);
        var restarted = await Folder.StartEditorAsync();
        var document = Folder.Open(restarted, "a.muc", text);
        Assert.Empty(await document.DiagnosticsAsync());
        Assert.Equal(1, (int)(await Folder.StatusAsync(restarted))["decisions"]!);

        await document.RunAsync("Undo the dismissal");
        Assert.Single(await document.DiagnosticsAsync());
        Assert.Equal(0, (int)(await Folder.StatusAsync(restarted))["decisions"]!);
    }

    [Fact]
    public async Task Like_findings_follow_a_dismissal_until_it_is_forgotten()
    {
        _ = new TestDocument(
            _editor, Texts.WrongType.Replace("sống ở", "ở").Replace("Chúng tôi", "Họ"), Folder.UriOf("unsaved.muc"));
        var before = await ConfidenceAsync();
        await new TestDocument(_editor, Texts.WrongType, Folder.UriOf("other.muc")).RunAsync(Dismiss);
        Assert.True(await ConfidenceAsync() < before);

        await _editor.CommandAsync("nerlsp.forgetDecisions");
        Assert.Equal(before, await ConfidenceAsync());

        async Task<double> ConfidenceAsync() =>
            (double?)(await _editor.CommandAsync("nerlsp.findings"))!.AsArray().SingleOrDefault()?["confidence"] ?? 0;
    }

    [Fact]
    public async Task An_accepted_fix_is_learned_and_leaves_no_file()
    {
        var document = Folder.Open(_editor, "a.muc", Texts.WrongType);
        var fix = (await document.ActionsAsync())[0];
        document.Apply(fix);
        await _editor.CommandAsync((string)fix["command"]!["command"]!, fix["command"]!["arguments"]![0]);
        Assert.Equal(Texts.Right, document.Text);
        Assert.Equal(1, (int)(await Folder.StatusAsync(_editor))["decisions"]!);
        Assert.False(Folder.HasStateFolder);
    }

    [Fact]
    public async Task A_fix_made_by_hand_teaches_and_undoing_it_takes_that_back()
    {
        var like = Folder.Open(_editor, "like.muc", """Anh ấy làm việc ở <ENAMEX TYPE="PERSON">Huế</ENAMEX> đã lâu.""");
        var document = Folder.Open(_editor, "a.muc", Texts.WrongType);
        await document.DiagnosticsAsync();
        var before = await ConfidenceAsync();

        // Typed letter by letter, the type is wrong in other ways in between.
        var start = document.Text.IndexOf("PERSON", StringComparison.Ordinal);
        document.Edit(start, start + "PERSON".Length, "");
        foreach (var (index, letter) in "LOCATION".Index())
        {
            await document.DiagnosticsAsync();
            document.Edit(start + index, start + index, $"{letter}");
        }

        await document.DiagnosticsAsync();
        Assert.Equal(1, (int)(await Folder.StatusAsync(_editor))["decisions"]!);
        Assert.True(await ConfidenceAsync() > before);

        document.Edit(start, start + "LOCATION".Length, "PERSON");
        await document.DiagnosticsAsync();
        Assert.Equal(0, (int)(await Folder.StatusAsync(_editor))["decisions"]!);
        Assert.Equal(before, await ConfidenceAsync());

        async Task<double> ConfidenceAsync() =>
            (double)(await _editor.CommandAsync("nerlsp.findings"))!
                .AsArray()
                .Single(finding => (string?)finding!["uri"] == like.Uri)!["confidence"]!;
    }

    [Fact]
    public async Task Fix_all_applies_the_safe_fixes_and_says_what_it_did()
    {
        var document = Folder.Open(_editor, "a.muc", $"{Texts.BackedGap}\n{Texts.WrongType}");
        var action = Assert.Single(await document.ActionsAsync(["source.fixAll"]));
        document.Apply(action);
        await _editor.ResultAsync("workspace/executeCommand", action["command"]);
        Assert.Equal(["wrong-type"], await document.CodesAsync());
        Assert.Equal("NerLsp: Applied 1 safe fix. One finding needs a look.", Assert.Single(_editor.ShownMessages));
    }

    [Fact]
    public async Task A_broken_dismissals_file_is_named_and_left_as_it_is()
    {
        Folder.Write(".nerlsp/dismissed.jsonl", "<<<<<<< ours\n");
        var document = Folder.Open(_editor, "a.muc", Texts.WrongType);
        Assert.Single(await document.DiagnosticsAsync());
        Assert.Contains("dismissed.jsonl:1", Assert.Single(_editor.ShownMessages));

        var command = (await document.ActionsAsync(["quickfix"]))[^1]["command"]!;
        Assert.Contains(
            "dismissed.jsonl:1", (string?)(await _editor.RequestAsync("workspace/executeCommand", command))["error"]!["message"]);
        Assert.Equal("<<<<<<< ours\n", File.ReadAllText(Path.Join(Folder.Root, ".nerlsp/dismissed.jsonl")));
    }

    [Theory]
    [InlineData("exit", "[]")]
    [InlineData("nerlsp.unknown", "[]")]
    [InlineData("nerlsp.dismiss", "[7]")]
    [InlineData("nerlsp.accept", """[{"uri": "file:///corpus/a.muc", "decision": [1]}]""")]
    public async Task A_bad_command_gets_an_error_and_no_stack_trace(string command, string arguments)
    {
        var response = await _editor.RequestAsync(
            "workspace/executeCommand", new { command, arguments = JsonNode.Parse(arguments) });
        Assert.DoesNotContain("   at ", response["error"]!.ToJsonString());
    }

    private int Check() => NerLspCommand.Run(["check", Folder.Root], new Terminal(Stream.Null, Stream.Null, Stream.Null));
}
