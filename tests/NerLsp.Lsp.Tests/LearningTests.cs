using System.Text.Json.Nodes;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public sealed class LearningTests : IAsyncLifetime
{
    private const string Offer = "window/showMessageRequest";
    private const string NewProgress = "window/workDoneProgress/create";

    private TestCorpus Folder { get; } = new();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await Folder.DisposeAsync();

    [Fact]
    public async Task An_accepted_offer_teaches_this_editor_another_one_and_the_next()
    {
        Folder.WriteToyFiles();
        var (editor, other) = (await Folder.StartEditorAsync(), await Folder.StartEditorAsync());
        var (document, otherDocument) = (
            Folder.Open(editor, "a.muc", TestCorpus.ToyMistake), Folder.Open(other, "a.muc", TestCorpus.ToyMistake));
        await editor.AnswerAsync(Offer, new { title = "Learn" });
        await FinishLearningAsync(editor);

        await document.UntilAsync(SuggestsPort);
        await otherDocument.UntilAsync(SuggestsPort);
        Assert.Contains("Model: learned from this corpus", (string?)(await document.HoverAsync())!["contents"]!["value"]);
        Assert.Contains(editor.Notifications("$/progress"), progress => (int?)progress["value"]!["percentage"] > 50);
        Assert.True(
            SuggestsPort(await Folder.Open(await Folder.StartEditorAsync(), "a.muc", TestCorpus.ToyMistake).DiagnosticsAsync()));

        editor.Notify("workspace/didChangeConfiguration", new { settings = new { model = "vi" } });
        await document.UntilAsync(diagnostics => !SuggestsPort(diagnostics));
        Assert.False((bool)(await Folder.StatusAsync(editor))["usesLearnedModel"]!);
    }

    [Fact]
    public async Task A_skipped_file_is_among_the_findings_of_a_learned_corpus_but_a_pile_of_raw_text_is_not()
    {
        const string raw = "The ship stopped in Qbako for water.\nYesterday captain Aruko Bmiba sailed home.\n";
        Folder.WriteToyFiles();
        Folder.Write("skipped.muc", raw);
        var editor = await Folder.StartEditorAsync();
        await editor.CommandAsync("nerlsp.learn");
        await FinishLearningAsync(editor);
        Assert.Equal([Folder.UriOf("skipped.muc")], await FilesWithFindingsAsync());

        Folder.Write("to-do.muc", string.Concat(Enumerable.Repeat(raw, 200)));
        Assert.Empty(await FilesWithFindingsAsync());

        async Task<IEnumerable<string?>> FilesWithFindingsAsync() =>
            (await editor.CommandAsync("nerlsp.findings"))!.AsArray().Select(finding => (string?)finding!["uri"]).Distinct();
    }

    [Fact]
    public async Task A_declined_offer_is_not_repeated_and_leaves_no_file()
    {
        Folder.WriteToyFiles();
        var editor = await Folder.StartEditorAsync();
        Folder.Open(editor, "a.muc", TestCorpus.ToyMistake);
        await editor.AnswerAsync(Offer, new { title = "No" });
        Assert.True(SpinWait.SpinUntil(() => Directory.Exists(Path.Join(Folder.UserFolder, "answered")), TestClient.Patience));

        await AssertNoOfferAsync();
        Assert.False(Folder.HasStateFolder);
    }

    [Fact]
    public async Task Too_little_data_gets_no_offer_and_the_command_says_why()
    {
        var editor = await AssertNoOfferAsync();
        await editor.CommandAsync("nerlsp.learn");
        await FinishLearningAsync(editor);
        Assert.Contains(
            "too little to learn from", (string?)(await editor.NextAsync("window/showMessage"))["params"]!["message"]);
        Assert.False(Folder.HasStateFolder);
    }

    [Fact]
    public async Task Cancelled_learning_leaves_nothing_and_can_start_again()
    {
        for (var seed = 0; seed < 100; seed += 5) Folder.WriteToyFiles(seed);
        var editor = await Folder.StartEditorAsync();
        await editor.CommandAsync("nerlsp.learn");
        var token = (string?)(await editor.AnswerAsync(NewProgress, null))["token"];
        await ProgressAsync(editor, "begin");
        editor.Notify("window/workDoneProgress/cancel", new { token });
        await ProgressAsync(editor, "end");
        Assert.False(Folder.HasStateFolder);

        await editor.CommandAsync("nerlsp.learn");
        await editor.AnswerAsync(NewProgress, null);
        await ProgressAsync(editor, "begin");
        await editor.CommandAsync("nerlsp.cancelLearning");
        await ProgressAsync(editor, "end");
        Assert.False(Folder.HasStateFolder);
        Assert.Empty(editor.ShownMessages);
    }

    [Fact]
    public async Task A_corpus_is_learned_again_only_after_a_large_change()
    {
        Folder.WriteToyFiles();
        var editor = await Folder.StartEditorAsync();
        await editor.CommandAsync("nerlsp.learn");
        await FinishLearningAsync(editor);

        Folder.Write("small.muc", NerLsp.Tests.Support.ToyCorpus.Text(6, seed: 99));
        Assert.False((bool)(await Folder.StatusAsync(editor))["isLearning"]!);
        Folder.WriteToyFiles(firstSeed: 5);
        Assert.True((bool)(await Folder.StatusAsync(editor))["isLearning"]!);
        await FinishLearningAsync(editor);
    }

    private static bool SuggestsPort(List<JsonNode> diagnostics) =>
        diagnostics.Exists(diagnostic => ((string)diagnostic["message"]!).Contains("looks like PORT", StringComparison.Ordinal));

    private static Task<JsonNode> ProgressAsync(TestClient editor, string kind) =>
        editor.NextAsync(message => (string?)message["params"]?["value"]?["kind"] == kind);

    private static async Task FinishLearningAsync(TestClient editor)
    {
        await editor.AnswerAsync(NewProgress, null);
        await ProgressAsync(editor, "end");
    }

    private async Task<TestClient> AssertNoOfferAsync()
    {
        var editor = await Folder.StartEditorAsync();
        await Folder.Open(editor, "a.muc", TestCorpus.ToyMistake).DiagnosticsAsync();
        await Folder.StatusAsync(editor);
        Assert.Empty(editor.Notifications(Offer));
        return editor;
    }
}
