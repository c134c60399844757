using System.Text;
using System.Text.Json.Nodes;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public sealed class CorpusEvidenceTests : IAsyncLifetime
{
    private const string Elsewhere = """Họ vừa đến <ENAMEX TYPE="LOCATION">Hà Nội</ENAMEX> hôm qua.""";
    private const string AlsoWrong = """Họ đang làm việc tại <ENAMEX TYPE="PERSON">Hà Nội</ENAMEX> từ tháng trước.""";
    private TestClient _editor = null!;

    private TestCorpus Folder { get; } = new();

    public async Task InitializeAsync() => _editor = await Folder.StartEditorAsync();

    public async Task DisposeAsync() => await Folder.DisposeAsync();

    [Fact]
    public async Task Links_follow_files_as_they_come_and_go_on_disk()
    {
        var document = Folder.Open(_editor, "a.muc", Texts.WrongType);
        Assert.Empty(LinksIn(await document.DiagnosticsAsync()));

        Folder.Write("more/b.muc", string.Join('\n', Enumerable.Range(2001, 5).Select(year => $"Năm {year}, {Elsewhere}")));
        var links = LinksIn(await document.UntilAsync(diagnostics => LinksIn(diagnostics).Count > 0));
        Assert.Equal([0, 1, 2], links.Select(link => (int)link["range"]!["start"]!["line"]!));
        Assert.All(links, link => Assert.Equal(Folder.UriOf("more/b.muc"), (string?)link["uri"]));
        Assert.Contains("Elsewhere: LOCATION ×5", await HoverAsync(document));

        File.Delete(Path.Join(Folder.Root, "more/b.muc"));
        await document.UntilAsync(diagnostics => LinksIn(diagnostics).Count == 0);
    }

    [Fact]
    public async Task Unsaved_text_excluded_files_and_other_corpora_are_no_evidence()
    {
        Folder.Write("nerlsp.json", """{ "exclude": ["drafts"] }""");
        Folder.Write("drafts/b.muc", Elsewhere);
        Folder.Write("other/nerlsp.json", "{}");
        Folder.Write("other/c.muc", Elsewhere);
        Folder.Open(_editor, "d.muc", "Trời mưa.").ReplaceAll(Elsewhere);
        var document = Folder.Open(_editor, "a.muc", Texts.WrongType);
        Assert.Equal(1, (int)(await Folder.StatusAsync(_editor))["files"]!);
        Assert.DoesNotContain("Elsewhere", await HoverAsync(document));
    }

    [Fact]
    public async Task A_workspace_folder_is_one_corpus_from_its_addition_to_its_removal()
    {
        Folder.Write("../second/north/b.muc", Elsewhere);
        var document = Folder.Open(_editor, "../second/south/a.muc", Texts.WrongType);
        object[] second = [new { uri = Folder.UriOf("../second"), name = "second" }];
        Assert.False(await SeesOtherFileAsync());
        _editor.Notify("workspace/didChangeWorkspaceFolders", new { @event = new { added = second } });
        Assert.True(await SeesOtherFileAsync());
        _editor.Notify("workspace/didChangeWorkspaceFolders", new { @event = new { removed = second } });
        Assert.False(await SeesOtherFileAsync());

        async Task<bool> SeesOtherFileAsync()
        {
            await _editor.CommandAsync("nerlsp.status", new { uri = document.Uri });
            return (await HoverAsync(document)).Contains("Elsewhere", StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task Findings_cover_closed_files_and_unsaved_text_most_confident_first()
    {
        Folder.Write("a.muc", "\uFEFF" + Texts.WrongType);
        Folder.Write("b.muc", Texts.StrayTag);
        Folder.Open(_editor, "c.muc", Texts.StrayTag).ReplaceAll("Trời mưa.");
        var findings = (await _editor.CommandAsync("nerlsp.findings"))!.AsArray();
        Assert.Equal([Folder.UriOf("b.muc"), Folder.UriOf("a.muc")], findings.Select(finding => (string?)finding!["uri"]));
        Assert.Contains("PERSON →", (string?)findings[1]!["mistake"]);

        var whenOpen = Assert.Single(await new TestDocument(_editor, Texts.WrongType, Folder.UriOf("a.muc")).DiagnosticsAsync());
        Assert.All(new[] { "range", "code", "severity", "message" }, field =>
            Assert.True(JsonNode.DeepEquals(whenOpen[field], findings[1]![field])));
    }

    [Fact]
    public async Task A_repeated_mistake_is_fixed_in_the_file_as_one_edit_to_confirm()
    {
        // The two places speak for each other, which lowers the confidence of both.
        Folder.Write("nerlsp.json", """{ "threshold": 0.01 }""");
        var document = Folder.Open(_editor, "a.muc", $"{Texts.WrongType}\n{AlsoWrong}");
        await document.RunAsync("all 2 in this file");
        var request = await _editor.AnswerAsync("workspace/applyEdit", new { applied = false });
        var annotation = (string)request["edit"]!["documentChanges"]![0]!["edits"]![0]!["annotationId"]!;
        Assert.True((bool)request["edit"]!["changeAnnotations"]![annotation]!["needsConfirmation"]!);
        document.Apply(request);
        Assert.Equal($"{Texts.Right}\n{AlsoWrong.Replace("PERSON", "LOCATION")}", document.Text);
    }

    [Fact]
    public async Task A_place_that_needs_two_tags_is_one_edit_so_that_no_half_can_be_picked()
    {
        var document = Folder.Open(_editor, "a.muc", "Chúng tôi sống ở $0Hà Nội từ năm ngoái.\nHọ vừa đến Hà Nội hôm qua.");
        await document.RunAsync("all 2 in this file");
        var request = await _editor.AnswerAsync("workspace/applyEdit", new { applied = false });
        Assert.Equal(2, request["edit"]!["documentChanges"]![0]!["edits"]!.AsArray().Count);
        document.Apply(request);
        Assert.Equal($"{Texts.Right}\n{Elsewhere}", document.Text);
    }

    [Fact]
    public async Task A_fix_in_the_corpus_reaches_the_closed_files_that_an_editor_keeps_intact()
    {
        Folder.Write("nerlsp.json", """{ "encoding": "gb18030", "threshold": 0.01 }""");
        Folder.Write("marked.muc", "\uFEFF" + AlsoWrong);
        Folder.Write("wide.muc", "\uFEFF" + AlsoWrong, Encoding.Unicode);
        Folder.Write("legacy.muc", AlsoWrong, CodePagesEncodingProvider.Instance.GetEncoding("gb18030"));
        Folder.Write("mixed.muc", AlsoWrong + "\r\n\n");
        var document = Folder.Open(_editor, "a.muc", Texts.WrongType);
        await Folder.StatusAsync(_editor);
        await document.RunAsync("all in the corpus");

        var changes = (await _editor.AnswerAsync("workspace/applyEdit", new { applied = false }))["edit"]![
            "documentChanges"
        ]!.AsArray();
        Assert.Equal(
            ["a.muc", "marked.muc", "wide.muc"],
            changes.Select(change => Path.GetFileName((string?)change!["textDocument"]!["uri"])));
        Assert.Equal([0, null, null], changes.Select(change => (int?)change!["textDocument"]!["version"]));
        Assert.Contains("legacy.muc, mixed.muc", Assert.Single(_editor.ShownMessages));
        foreach (var change in changes.Skip(1))
        {
            var copy = new TestDocument(_editor, AlsoWrong);
            copy.Apply(new JsonObject { ["edit"] = new JsonObject { ["documentChanges"] = new JsonArray(change!.DeepClone()) } });
            Assert.Equal(AlsoWrong.Replace("PERSON", "LOCATION"), copy.Text);
        }
    }

    private static List<JsonNode> LinksIn(List<JsonNode> diagnostics) =>
        [
            .. diagnostics.SelectMany(diagnostic => diagnostic["relatedInformation"]?.AsArray() ?? [])
                .Select(link => link!["location"]!),
        ];

    private static async Task<string> HoverAsync(TestDocument document) =>
        (string)(await document.HoverAsync())!["contents"]!["value"]!;
}
