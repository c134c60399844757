using NerLsp.Lsp.Diagnostics;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public sealed class DiagnosticsTests(SharedServer server) : IClassFixture<SharedServer>
{
    [Fact]
    public async Task A_right_annotation_has_none() => Assert.Empty(await server.Open(Texts.Right).DiagnosticsAsync());

    [Fact]
    public async Task A_wrong_type_is_a_warning_on_its_words()
    {
        var document = server.Open(Texts.WrongType);

        var diagnostic = Assert.Single(await document.DiagnosticsAsync());
        Assert.Equal(
            ("wrong-type", "nerlsp", 2),
            ((string)diagnostic["code"]!, (string)diagnostic["source"]!, (int)diagnostic["severity"]!));
        Assert.Contains("is tagged PERSON, but looks like LOCATION", (string)diagnostic["message"]!);
        Assert.Contains("Hà Nội", document.TextAt(diagnostic["range"]!));
    }

    [Fact]
    public async Task Missing_entities_in_a_file_without_tags_are_hints()
    {
        var diagnostic = Assert.Single(await server.Open("Chúng tôi sống ở Hà Nội từ năm ngoái.").DiagnosticsAsync());
        Assert.Equal(("missing-entity", 4), ((string)diagnostic["code"]!, (int)diagnostic["severity"]!));
    }

    [Fact]
    public async Task Columns_count_utf16_units_after_any_line_end()
    {
        var document = server.Open("một\r\nhai\rba\n😀 mu\u031Ba 𠀀</ENAMEX> to");
        var stray = (await document.DiagnosticsAsync()).Single(diagnostic => (string?)diagnostic["code"] == "stray-close-tag");
        Assert.Equal((3, 10), ((int)stray["range"]!["start"]!["line"]!, (int)stray["range"]!["start"]!["character"]!));
        Assert.Equal("</ENAMEX>", document.TextAt(stray["range"]!));
    }

    [Fact]
    public async Task Too_many_findings_are_cut_to_the_most_confident_with_a_note()
    {
        const int Cap = FindingDiagnostics.MaxFindings;
        var lines = Enumerable.Repeat(Texts.WrongType, 30).Concat(Enumerable.Repeat(Texts.StrayTag, Cap));

        var diagnostics = await server.Open(string.Join("\n\n", lines)).DiagnosticsAsync();

        Assert.Equal(
            [.. Enumerable.Repeat("stray-close-tag", Cap), "more-findings"],
            diagnostics.Select(found => (string)found["code"]!));
        Assert.Contains($"{Cap} most confident of {Cap + 30}", (string)diagnostics[^1]["message"]!);
    }

    [Fact]
    public async Task Closing_a_document_clears_them()
    {
        var document = server.Open(Texts.StrayTag);
        Assert.NotEmpty(await document.DiagnosticsAsync());

        document.Close();

        var published = await server.Client.NextAsync(message => (string?)message["params"]?["uri"] == document.Uri);
        Assert.Empty(published["params"]!["diagnostics"]!.AsArray());
    }

    [Fact]
    public async Task Each_publication_in_a_burst_of_edits_belongs_to_its_version_and_none_goes_back()
    {
        var document = server.Open(Texts.StrayTag);
        for (var edit = 0; edit < 100; edit++) document.Edit(0, 0, "\n");
        await document.DiagnosticsAsync();

        var published = server.Client.Notifications("textDocument/publishDiagnostics")
            .Where(parameters => (string?)parameters["uri"] == document.Uri).ToList();
        var versions = published.Select(parameters => (int)parameters["version"]!).ToList();
        Assert.Equal(versions.Distinct().Order(), versions);
        Assert.Equal(versions, published.Select(parameters => (int)parameters["diagnostics"]![0]!["range"]!["start"]!["line"]!));
    }

    [Theory]
    [InlineData("file:///corpus/H%C3%A0%20N%E1%BB%99i%20(1),+.muc")]
    [InlineData("file:///C:/Corpus/a.muc")]
    [InlineData("file:///d%3A/corpus/a.muc")]
    [InlineData("untitled:Untitled-1")]
    public async Task A_uri_comes_back_as_the_client_spelled_it(string uri)
    {
        var document = server.Open(Texts.StrayTag, uri);
        Assert.Equal(["stray-close-tag"], await document.CodesAsync());
        var fix = (await document.ActionsAsync(["quickfix"]))[0];
        Assert.Equal(uri, (string?)fix["edit"]!["documentChanges"]![0]!["textDocument"]!["uri"]);
    }

    [Fact]
    public async Task Two_spellings_of_a_uri_are_one_document()
    {
        server.Open(Texts.Right, "file:///corpus/Hu%E1%BA%BF%20%281%29.muc");
        var hover = await server.Client.ResultAsync("textDocument/hover", new
        {
            textDocument = new { uri = "file:///corpus/Huế%20(1).muc" },
            position = new { line = 0, character = Texts.Right.IndexOf("Nội", StringComparison.Ordinal) },
        });
        Assert.Contains("LOCATION", (string?)hover?["contents"]!["value"]);
    }
}
