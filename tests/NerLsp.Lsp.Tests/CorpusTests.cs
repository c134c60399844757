using System.Text;
using NerLsp.Corpus;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

/// <summary>Documents that are files of a corpus, with a <c>nerlsp.json</c> above them and bytes on the disk.</summary>
public sealed class CorpusTests : IAsyncLifetime
{
    private const string Strict = """{ "threshold": 1 }""";
    private readonly string _root = Directory.CreateTempSubdirectory("nerlsp-").FullName;
    private TestClient _client = null!;

    public async Task InitializeAsync() => _client = await TestClient.StartAsync(root: _root);

    public async Task DisposeAsync()
    {
        await _client.DisposeAsync();
        Directory.Delete(_root, recursive: true);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_config_holds_from_its_creation_to_its_deletion_with_or_without_a_watcher(bool watches)
    {
        var document = Open("tin tức/cũ/a.muc", Texts.WrongType);
        Assert.Equal(["wrong-type"], await document.CodesAsync());

        Write("nerlsp.json", Strict);
        Assert.Empty(await NextCodesAsync());
        Write("nerlsp.json", """{ "types": ["LOC"] }""");
        Assert.Equal(["unknown-type"], await NextCodesAsync());
        File.Delete(Path.Join(_root, "nerlsp.json"));
        Assert.Equal(["wrong-type"], await NextCodesAsync());

        Task<List<string>> NextCodesAsync()
        {
            if (watches) NotifyWatched();
            return document.CodesAsync();
        }
    }

    [Fact]
    public async Task Each_file_follows_its_nearest_config_and_a_setting_overrules_it()
    {
        Write("strict/nerlsp.json", Strict);
        var document = Open("strict/a.muc", Texts.WrongType);
        Assert.Empty(await document.CodesAsync());
        Assert.Equal(["wrong-type"], await Open("b.muc", Texts.WrongType).CodesAsync());

        _client.Notify("workspace/didChangeConfiguration", new { settings = new { model = "", minConfidence = 0.3 } });
        Assert.Equal(["wrong-type"], await document.CodesAsync());
    }

    [Fact]
    public async Task An_excluded_file_gets_no_findings_and_no_fixes()
    {
        Write("nerlsp.json", """{ "exclude": ["drafts"] }""");
        var document = Open("drafts/a.muc", Texts.StrayTag);
        Assert.Empty(await document.CodesAsync());
        Assert.Empty(await document.ActionsAsync());
    }

    [Fact]
    public async Task A_mistake_in_the_config_is_named_once_and_checking_goes_on()
    {
        Write("nerlsp.json", """{ "treshold": 1 }""");
        var document = Open("a.muc", Texts.BackedGap);
        Assert.Equal(["missing-entity"], await document.CodesAsync());
        Assert.Equal(["wrong-type"], await Open("more/b.muc", Texts.WrongType).CodesAsync());
        Assert.Empty(await document.ActionsAsync(only: ["source.fixAll"]));
        Assert.Contains("\"treshold\"", Assert.Single(_client.ShownMessages));

        Write("nerlsp.json", "{}");
        NotifyWatched();
        Assert.Single(await document.ActionsAsync(only: ["source.fixAll"]));
    }

    [Fact]
    public async Task A_model_file_is_read_again_when_it_changes()
    {
        Write("nerlsp.json", """{ "model": "ours.nerlsp" }""");
        Write("ours.nerlsp", "not a model");
        var document = Open("a.muc", Texts.WrongType);
        Assert.Empty(await document.CodesAsync());

        File.Copy(Path.Join(AppContext.BaseDirectory, "models", "vi.nerlsp"), Path.Join(_root, "new"));
        File.Move(Path.Join(_root, "new"), Path.Join(_root, "ours.nerlsp"), overwrite: true);
        Assert.Equal(["wrong-type"], await document.CodesAsync());
        Assert.Contains("ours.nerlsp", Assert.Single(_client.ShownMessages));
    }

    [Fact]
    public async Task A_file_in_the_wrong_encoding_gets_the_remedy_and_no_fixes_until_it_is_reopened()
    {
        Write("a.muc", "Zürich</ENAMEX>", Encoding.Latin1);
        var document = Open("a.muc", "Z\uFFFDrich$0</ENAMEX>");
        await AssertRefused(document, "Reopen with Encoding");

        document.ReplaceAll("Zürich</ENAMEX>");
        Assert.Equal(["stray-close-tag"], await document.CodesAsync());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public async Task A_replacement_character_that_the_file_really_holds_is_text(string encoding)
    {
        Write("a.muc", "\uFEFFmưa \uFFFD</ENAMEX>", Encoding.GetEncoding(encoding));
        Assert.Equal(["stray-close-tag"], await Open("a.muc", "mưa \uFFFD</ENAMEX>").CodesAsync());
    }

    [Theory]
    [InlineData("a.muc", "O\tở\nB-LOC\t$0Hà\nNội\nO\tvà\n", "a.muc:3: \"Nội\" has no token")]
    [InlineData("a.muc", """{"text": "Tôi sống ở $0Hà Nội$1.", "spans": [}""", "a.muc:1: this line is not valid JSON")]
    [InlineData("pair.txt", "Tôi sống ở $0Hà Nội$1.", "pair.ann:1: the text at its offsets is not")]
    public Task A_broken_file_of_another_format_gets_no_fix(string name, string text, string cause)
    {
        Write("pair.ann", "T1\tLOC 0 3\tHuế\n");
        return AssertRefused(Open(name, text), cause);
    }

    [Fact]
    public async Task Text_past_a_limit_is_refused()
    {
        var nested = string.Concat(Enumerable.Repeat("<ENAMEX TYPE=X>a ", 1001).Concat(Enumerable.Repeat("b</ENAMEX>", 1001)));
        await AssertRefused(Open("deep.muc", nested), "the limit is 1000");
        await AssertRefused(Open("long.muc", new string('a', Limits.LineLength + 1)), "long.muc:1: the line is longer");
    }

    private static async Task AssertRefused(TestDocument document, string phrase)
    {
        var diagnostic = Assert.Single(await document.DiagnosticsAsync());
        Assert.Equal("not-checked", (string?)diagnostic["code"]);
        Assert.Contains(phrase, (string?)diagnostic["message"]);
        Assert.Empty(await document.ActionsAsync());
    }

    private TestDocument Open(string name, string text) => new(_client, text, new Uri(Path.Join(_root, name)).AbsoluteUri);

    private void NotifyWatched() => _client.Notify(
        "workspace/didChangeWatchedFiles",
        new { changes = new[] { new { uri = new Uri(Path.Join(_root, "nerlsp.json")).AbsoluteUri, type = 2 } } });

    // Whole or not at all, since the server may look at any moment.
    private void Write(string name, string text, Encoding? encoding = null) =>
        Corpus.Files.AtomicFile.Write(Path.Join(_root, name), (encoding ?? Encoding.UTF8).GetBytes(text));
}
