using System.Text.Json.Nodes;
using NerLsp.Cli;
using NerLsp.Corpus;
using NerLsp.Corpus.Conll;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Rows;
using NerLsp.Lsp.Tests.Support;
using NerLsp.Tagging.Tokens;
using NerLsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

/// <summary>The editor's features on CoNLL, JSON Lines and brat.</summary>
public sealed class EveryFormatTests : IAsyncLifetime
{
    private const string Sentence = "Tôi sống ở $0Hà Nội từ nhỏ .";

    private TestClient _editor = null!;

    public static TheoryData<string> Formats => ["conll", "jsonl", "brat"];

    private TestCorpus Folder { get; } = new();

    public async Task InitializeAsync() => _editor = await Folder.StartEditorAsync();

    public async Task DisposeAsync() => await Folder.DisposeAsync();

    [Theory]
    [InlineData("enamex")]
    [MemberData(nameof(Formats))]
    public async Task Open_and_closed_files_have_the_findings_of_the_command_line(string format)
    {
        FourFormats.Write(format, Folder.Root);
        var output = new MemoryStream();
        NerLspCommand.Run(["check", Folder.Root, "--format", "json"], new(Stream.Null, output, Stream.Null));
        var expected = JsonNode.Parse(output.ToArray())!["findings"]!.AsArray()
            .Select(finding => $"{Path.GetFileName((string)finding!["path"]!)} {(int)finding["line"]! - 1} {finding["message"]}")
            .Order()
            .ToList();
        Assert.Contains(expected, finding => finding.Contains("Canada", StringComparison.Ordinal));

        Assert.Equal(expected, await FindingsAsync());
        foreach (var path in Directory.GetFiles(Folder.Root))
            _ = new TestDocument(_editor, await File.ReadAllTextAsync(path), new Uri(path).AbsoluteUri);
        Assert.Equal(expected, await FindingsAsync());

        async Task<IEnumerable<string>> FindingsAsync() => (await _editor.CommandAsync("nerlsp.findings"))!.AsArray()
            .Select(finding =>
                $"{Path.GetFileName((string)finding!["uri"]!)} {finding["range"]!["start"]!["line"]} {finding["message"]}")
            .Order();
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task A_finding_has_its_hover_its_colour_and_a_quick_fix_with_an_edit(string format)
    {
        var (shown, edited) = Open(format, "PER");
        Assert.StartsWith(
            "Hà", shown.TextAt((await shown.UntilAsync(found => found.Count == 1))[0]["range"]!), StringComparison.Ordinal);
        Assert.Contains("**PER**", (string?)(await shown.HoverAsync())!["contents"]!["value"], StringComparison.Ordinal);
        var drawn = (await shown.AskAsync("nerlsp/entities"))!["entities"]![0]!;
        Assert.Equal("Hà Nội", string.Join(' ', drawn["words"]!.AsArray().Select(words => shown.TextAt(words!))));

        var fix = (await shown.ActionsAsync(["quickfix"]))[0];
        edited.Apply(fix);

        var target = fix["edit"]!["documentChanges"]![0]!["textDocument"]!;
        Assert.Equal((edited.Uri, 0), ((string?)target["uri"], (int?)target["version"]));
        Assert.Equal(Annotations(format, "LOC"), edited.Text);
        await shown.UntilAsync(found => found.Count == 0);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task The_keys_retype_unwrap_and_wrap(string format)
    {
        var (shown, edited) = Open(format, "PER");

        await Folder.StatusAsync(_editor);
        await PressAsync(new { operation = "setType", type = 3 });
        Assert.Equal(Annotations(format, "ORG"), edited.Text);
        await PressAsync(new { operation = "shrinkEnd" });
        await PressAsync(new { operation = "growEnd" });
        Assert.Equal(Annotations(format, "ORG"), edited.Text);
        await PressAsync(new { operation = "unwrap" });
        Assert.DoesNotContain("ORG", edited.Text, StringComparison.Ordinal);
        await PressAsync(new { operation = "setType", type = "LOC" });
        Assert.Equal(Annotations(format, "LOC"), edited.Text);

        async Task PressAsync(object key)
        {
            var answer = (await shown.AskAsync("nerlsp/editTags", key))!;
            Assert.Null(answer["note"]);

            // A client that knows nothing of standoff files must not apply their edits to the text.
            Assert.Equal(format == "brat", answer["edits"]!.AsArray().Count == 0);
            edited.ApplyEdits(answer["edit"]?["documentChanges"]![0]!["edits"] ?? answer["edits"]);
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task A_dismissal_hides_the_finding_and_teaches(string format)
    {
        var (shown, _) = Open(format, "PER");
        await shown.UntilAsync(found => found.Count == 1);

        await shown.RunAsync("The annotation is right");

        await shown.UntilAsync(found => found.Count == 0);
        Assert.Equal(1, (int)(await Folder.StatusAsync(_editor))["decisions"]!);
    }

    [Theory]
    [InlineData("textDocument/rename")]
    [InlineData("nerlsp.fixInCorpus")]
    public async Task One_edit_reaches_the_closed_files_of_every_format(string method)
    {
        string[] formats = ["conll", "jsonl", "brat"];
        foreach (var format in formats) Save("closed", format, "PER");
        var open = Folder.Open(_editor, "open.muc", Shorthand.Expand("Anh bay đến [PER $0Hà Nội] hôm qua."));
        await Folder.StatusAsync(_editor);

        var edit = method == "textDocument/rename"
            ? await open.AskAsync(method, new { newName = "LOC" })
            : await FixInCorpusAsync();

        foreach (var format in formats)
        {
            var uri = Folder.UriOf(format == "brat" ? "closed.ann" : $"closed.{format}");
            var change = Assert.Single(
                edit!["documentChanges"]!.AsArray(), change => (string?)change!["textDocument"]!["uri"] == uri);
            var copy = new TestDocument(_editor, Annotations(format, "PER"), uri);
            copy.ApplyEdits(change!["edits"]);
            Assert.Equal(Annotations(format, "LOC"), copy.Text);
        }

        async Task<JsonNode?> FixInCorpusAsync()
        {
            await _editor.CommandAsync(
                method, new { uri = open.Uri, mistake = (await open.AskAsync("nerlsp/findings"))![0]!["mistake"] });
            return (await _editor.AnswerAsync("workspace/applyEdit", new { applied = false }))["edit"];
        }
    }

    [Fact]
    public async Task A_fix_for_a_closed_ann_file_is_made_for_what_is_on_disk_now()
    {
        Save("a", "brat", "PER");
        var text = new TestDocument(_editor, Sentence, Folder.UriOf("a.txt"));
        await text.DiagnosticsAsync();

        Folder.Write("a.ann", "#1\tAnnotatorNotes T1\tnew\n" + Annotations("brat", "PER"));
        var change = (await text.ActionsAsync(["quickfix"]))[0]["edit"]!["documentChanges"]![0]!;

        Assert.Null(change["textDocument"]!["version"]);
        Assert.Equal(1, (int)change["edits"]![0]!["range"]!["start"]!["line"]!);
    }

    [Fact]
    public async Task A_brat_text_whose_line_ends_the_editor_changed_gets_no_offsets()
    {
        Folder.Write("a.ann", Annotations("brat", "PER"));
        Folder.Write("a.txt", $"{Sentence}\r\nMột.\nHai.");
        var text = new TestDocument(_editor, $"{Sentence}\nMột.\nHai.", Folder.UriOf("a.txt"));

        Assert.Contains("line ends", $"{Assert.Single(await text.DiagnosticsAsync())}", StringComparison.Ordinal);
        Assert.Empty(await text.ActionsAsync());
    }

    [Fact]
    public async Task A_key_does_not_remove_what_something_refers_to()
    {
        Folder.Write("a.ann", Annotations("brat", "LOC") + "A1\tCapital T1\n");
        var text = Folder.Open(_editor, "a.txt", Sentence);

        var answer = (await text.AskAsync("nerlsp/editTags", new { operation = "unwrap" }))!;

        Assert.Null(answer["edit"]);
        Assert.Contains("A1 (Capital) refers to it", (string?)answer["note"], StringComparison.Ordinal);
        Assert.Contains(
            await text.ActionsAsync(), action => (string?)action["title"] == "Unwrap LOC, although A1 (Capital) refers to it");
    }

    [Fact]
    public async Task A_cursor_on_a_tag_means_its_words()
    {
        var row = Folder.Open(
            _editor, "a.conll", Annotations("conll", "PER").Replace("I-PER", "I-P$0ER", StringComparison.Ordinal));
        var span = Folder.Open(
            _editor, "a.jsonl", Annotations("jsonl", "PER").Replace("\"PER", "\"P$0ER", StringComparison.Ordinal));

        foreach (var document in (TestDocument[])[row, span])
        {
            Assert.Equal("Change type to LOC", (string?)(await document.ActionsAsync(["quickfix"]))[0]["title"]);
            Assert.Equal("PER", document.TextAt((await document.AskAsync("textDocument/prepareRename"))!["range"]!));
        }
    }

    [Fact]
    public async Task The_review_names_the_files_that_it_could_not_check_and_a_rename_stops_at_them()
    {
        var (shown, _) = Open("conll", "LOC");
        Folder.Write("broken.jsonl", Annotations("jsonl", "LOC") + "{");
        Folder.Write("log.jsonl", """{"text": "Tôi sống ở Hà Nội.", "level": "info"}""");
        Folder.Write("blood.tsv", "Nam\tO\nMai\tO\nLan\tAB\n");
        Folder.Write("inner/nerlsp.json", "{}");

        var review = (await _editor.CommandAsync("nerlsp.reviewCorpus", new { uri = shown.Uri }))!;

        Assert.Equal(1, (int)review["checked"]!);
        Assert.Equal(
            ["broken.jsonl:2", "inner"],
            review["unchecked"]!.AsArray().Select(file => ((string)file!["reason"]!).Split(": ")[0]));
        Assert.Matches(@"broken\.jsonl:2", await shown.RefusalAsync("textDocument/rename", new { newName = "PLACE" }));
    }

    [Fact]
    public async Task A_CoNLL_corpus_is_learned_and_a_file_in_another_language_keeps_its_own_model()
    {
        var documents = new EnamexFormat().Read(new("toy", ToyCorpus.Text(150, seed: 1)), TypeNames.Default).Documents();
        Folder.Write(
            "toy.conll",
            new ConllWriter(TagScheme.Iob2, levels: 3, joint: false, _ => { }).Write(documents, ExportTokens.SentencesOf));
        await _editor.CommandAsync("nerlsp.learn", new { uri = Folder.UriOf("") });
        await _editor.AnswerAsync("window/workDoneProgress/create", null);
        await _editor.NextAsync(
            message => ((string?)message["params"]?["message"])?.StartsWith("NerLsp: Learned", StringComparison.Ordinal) == true);

        var own = Folder.Open(_editor, "new.conll", "The O\nship O\nstopped O\nin O\nQbako B-CREW\nfor O\nwater O\n. O\n");
        var (foreign, _) = Open("conll", "LOC");

        Assert.Contains("looks like PORT", (string?)(await own.DiagnosticsAsync())[0]["message"], StringComparison.Ordinal);
        Assert.Equal("vi", (string?)(await foreign.AskAsync("nerlsp/tagSet"))!["model"]);
    }

    private static string Annotations(string format, string type) =>
        Marked(format, type).Replace("$0", "", StringComparison.Ordinal);

    private static string Marked(string format, string type) => format switch
    {
        "conll" =>
            $"# id = 1\nTôi\tP\tO\nsống\tV\tO\nở\tE\tO\n$0Hà\tNp\tB-{type}\nNội\tNp\tI-{type}\ntừ\tE\tO\nnhỏ\tA\tO\n.\tCH\tO\n",
        "jsonl" => $$"""{"text": "{{Sentence}}", "spans": [{"start": 11, "end": 17, "label": "{{type}}"}], "n": 1.0}""" + "\n",
        _ => $"T1\t{type} 11 17\tHà Nội\n",
    };

    private void Save(string stem, string format, string type)
    {
        if (format == "brat") Folder.Write($"{stem}.txt", Sentence);
        Folder.Write(format == "brat" ? $"{stem}.ann" : $"{stem}.{format}", Marked(format, type));
    }

    /// <returns>The document that shows the findings, and the one that edits go to.</returns>
    private (TestDocument Shown, TestDocument Edited) Open(string format, string type)
    {
        var edited = Folder.Open(_editor, format == "brat" ? "a.ann" : $"a.{format}", Marked(format, type));
        return (format == "brat" ? Folder.Open(_editor, "a.txt", Sentence) : edited, edited);
    }
}
