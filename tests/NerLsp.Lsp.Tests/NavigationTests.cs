using System.Text;
using System.Text.Json.Nodes;
using NerLsp.Lsp.Tests.Support;
using static NerLsp.Lsp.Tests.Support.Shorthand;

namespace NerLsp.Lsp.Tests;

public sealed class NavigationTests(SharedServer server) : IClassFixture<SharedServer>
{
    private static readonly string Nested = Expand("Tôi học ở [ORG Đại học [LOC H$0à Nội]].");

    [Fact]
    public async Task The_outline_nests()
    {
        var outer = Assert.Single((await server.Open(Nested).AskAsync("textDocument/documentSymbol"))!.AsArray())!;
        Assert.Equal("Đại học Hà Nội ORG, Hà Nội", $"{outer["name"]} {outer["detail"]}, {outer["children"]![0]!["name"]}");
    }

    [Fact]
    public async Task A_selection_grows_through_the_entities()
    {
        var (document, steps) = (server.Open(Nested), new List<string>());
        for (var step = (await document.AskAsync("textDocument/selectionRange"))![0]; step is not null; step = step["parent"])
            steps.Add(document.TextAt(step["range"]!));
        Assert.Equal(
            [
                "Hà",
                "Hà Nội",
                Expand("[LOC Hà Nội]"),
                Expand("Đại học [LOC Hà Nội]"),
                Expand("[ORG Đại học [LOC Hà Nội]]"),
                document.Text,
            ],
            steps);
    }

    [Fact]
    public async Task Highlights_are_whole_words_and_tell_tagged_from_untagged()
    {
        var places = (
            await server.Open(Expand("[PER H$0à] mua Hàng cho Hà.")).AskAsync("textDocument/documentHighlight"))!.AsArray();
        Assert.Equal([3, 2], places.Select(place => (int)place!["kind"]!));
    }

    [Fact]
    public async Task References_and_symbols_reach_closed_files_and_unsaved_text()
    {
        await using var corpus = new TestCorpus();
        corpus.Write("closed.muc", Expand("Xa\n[LOC Hà_Nội] và [LOC Huế]"));
        var editor = await corpus.StartEditorAsync();
        var document = corpus.Open(editor, "open.muc", Nested);
        document.Edit(document.Text.Length, document.Text.Length, Expand("\n\n[PER Hà Nội]"));

        Assert.Equal(
            ["open.muc:0", "open.muc:2", "closed.muc:1"],
            (await document.AskAsync("textDocument/references"))!.AsArray().Select(Place));
        var symbol = Assert.Single((await editor.ResultAsync("workspace/symbol", new { query = "huế" }))!.AsArray())!;
        Assert.Equal("Huế closed.muc:1", $"{symbol["name"]} {Place(symbol["location"])}");

        static string Place(JsonNode? location) =>
            $"{Path.GetFileName((string)location!["uri"]!)}:{location["range"]!["start"]!["line"]}";
    }

    [Fact]
    public async Task A_type_in_a_malformed_tag_stops_its_renaming()
    {
        var text = Expand("Ông [PERSON $0Nam] gặp ") + "<ENAMEX TYPE=\"PERSON>Hà</ENAMEX>.";
        var refusal = await server.Open(text).RefusalAsync("textDocument/rename", new { newName = "HUMAN" });
        Assert.StartsWith("Nothing was renamed", refusal, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Mr <PERSON>Moe</PERSON> ran.", "would not read as a tag")]
    [InlineData("Mr <persName>Moe</persName> ran.", "would not read as a tag")]
    [InlineData("""Herr <ENAMEX TYPE="PERSON">Müller</ENAMEX> kam.""", "not valid UTF-8")]
    public async Task A_closed_file_that_cannot_take_a_rename_stops_it_and_is_named(string closed, string reason)
    {
        await using var corpus = new TestCorpus();
        corpus.Write("closed.muc", closed, Encoding.Latin1);
        var editor = await corpus.StartEditorAsync();
        var document = corpus.Open(editor, "open.muc", Expand("[PERSON $0Hà]"));
        Assert.Matches($@"closed\.muc.*{reason}", await document.RefusalAsync("textDocument/rename", new { newName = "HUMAN" }));
    }

    [Fact]
    public async Task A_type_is_renamed_in_every_file_or_in_none()
    {
        await using var corpus = new TestCorpus();
        corpus.Write("closed.muc", Expand("[LOCATION Huế]"));
        var editor = await corpus.StartEditorAsync();
        var document = corpus.Open(editor, "open.muc", Expand("[LOC $0Huế] LOC [ORG|LOCATION:CITY Vinh] [PER Hà]"));
        Assert.Equal("LOC", (string?)(await document.AskAsync("textDocument/prepareRename"))!["placeholder"]);
        Assert.Matches("^Nothing was renamed", await document.RefusalAsync("textDocument/rename", new { newName = "A\">" }));

        var changes = (await document.AskAsync("textDocument/rename", new { newName = "GPE" }))!["documentChanges"]!.AsArray();
        Assert.Equal(
            [document.Uri, corpus.UriOf("closed.muc")], changes.Select(change => (string)change!["textDocument"]!["uri"]!));
        corpus.Write("mixed.muc", Expand("[LOC Huế]\r\na\n"), Encoding.UTF8);
        Assert.Matches("mixed.muc", await document.RefusalAsync("textDocument/rename", new { newName = "GPE" }));
        document.ApplyEdits(changes[0]!["edits"]);
        Assert.Equal(Expand("[GPE Huế] LOC [ORG|GPE:CITY Vinh] [PER Hà]"), document.Text);
    }
}
