using NerLsp.Lsp.Tests.Support;
using static NerLsp.Lsp.Tests.Support.Shorthand;

namespace NerLsp.Lsp.Tests;

public sealed class SemanticTokenTests(SharedServer server) : IClassFixture<SharedServer>
{
    private const string Open = "comment <ENAMEX TYPE=\"";
    private const string Close = "comment </ENAMEX>";

    [Fact]
    public async Task An_inner_entity_cuts_the_one_around_it() => Assert.Equal(
        [
            Open, "type ORG", "comment \">", "type Đại học ",
            Open, "string* LOC", "comment \">", "string* Huế", Close,
            "type  mới", Close,
        ],
        await TokensAsync(server.Open(Expand("😀 [ORG Đại học [LOC Huế] mới] đây")), "full"));

    [Fact]
    public async Task No_token_crosses_a_line_end() => Assert.Equal(
        [Open, "function PER", "comment \">", "function Lê Văn", "function Nam", Close],
        await TokensAsync(server.Open(Expand("ông [PER Lê Văn\r\nNam] nói")), "full"));

    [Fact]
    public async Task A_range_has_only_the_tokens_that_show_in_it() => Assert.Equal(
        ["string Huế", "string LOC"],
        await TokensAsync(
            server.Open("Nam\tB-PER\nở\tO\n$0Huế\tB-LOC\n$1và\tO\nVinh\tB-LOC\n", "file:///corpus/a.conll"), "range"));

    [Fact]
    public async Task A_record_has_them_on_its_words_and_its_labels() => Assert.Equal(
        ["string Huế", "string LOC"],
        await TokensAsync(server.Open("""{"text": "Tôi ở Huế", "spans": [{"start": 6, "end": 9, "label": "LOC"}]}"""), "full"));

    /// <summary>Each as its type, a star if it is nested, and its text.</summary>
    private static async Task<List<string>> TokensAsync(TestDocument document, string extent)
    {
        await using var other = new TestClient();
        var provider = (await other.InitializeAsync(new { capabilities = new { } }))["capabilities"]!["semanticTokensProvider"]!;
        Assert.True((bool)provider[extent]!);

        var data = (await document.AskAsync($"textDocument/semanticTokens/{extent}"))!["data"]!.AsArray().GetValues<int>();
        var lines = document.Text.ReplaceLineEndings("\n").Split('\n');
        var tokens = new List<string>();
        var (line, column) = (0, 0);
        foreach (var token in data.Chunk(5))
        {
            column = token[0] == 0 ? column + token[1] : token[1];
            line += token[0];
            var type = provider["legend"]!["tokenTypes"]![token[3]];
            tokens.Add($"{type}{(token[4] == 1 ? "*" : "")} {lines[line].Substring(column, token[2])}");
        }

        return tokens;
    }
}
