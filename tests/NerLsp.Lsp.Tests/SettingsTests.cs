using System.Text.Json.Nodes;
using NerLsp.Cli;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public sealed class SettingsTests : IDisposable
{
    private const string BothFaults = $"{Texts.WrongType}\n{Texts.StrayTag}";
    private static readonly string ShippedModel = Path.Combine(AppContext.BaseDirectory, "models", "vi.nerlsp");
    private readonly string _workspace = Directory.CreateTempSubdirectory("nerlsp-").FullName;

    [Theory]
    [InlineData("missing.nerlsp")]
    [InlineData("truncated.nerlsp")]
    public async Task A_bad_model_gives_one_message_and_the_markup_is_still_checked(string model)
    {
        File.WriteAllBytes(Path.Combine(_workspace, "truncated.nerlsp"), File.ReadAllBytes(ShippedModel)[..1000]);
        await using var client = await TestClient.StartAsync(settings: new { model }, root: _workspace);

        Assert.Equal(["stray-close-tag"], await new TestDocument(client, BothFaults).CodesAsync());
        Configure(client, new { nerlsp = new { model, minConfidence = 0.1 } });
        Assert.Equal(["stray-close-tag"], await new TestDocument(client, BothFaults).CodesAsync());

        var message = Assert.Single(client.ShownMessages);
        Assert.Contains(model, message);
        Assert.DoesNotContain('\n', message);
    }

    [Fact]
    public async Task Choosing_a_model_in_the_workspace_reviews_open_documents_again()
    {
        File.Copy(ShippedModel, Path.Combine(_workspace, "ours.nerlsp"));
        await using var client = await TestClient.StartAsync(
            settings: new { nerlsp = new { model = "missing" } }, root: _workspace);
        var document = new TestDocument(client, BothFaults);
        Assert.Equal(["stray-close-tag"], await document.CodesAsync());

        Configure(client, new { nerlsp = new { model = "ours.nerlsp" } });

        Assert.Equal(["wrong-type", "stray-close-tag"], await document.CodesAsync());
    }

    [Fact]
    public async Task Each_document_of_a_file_has_the_findings_that_check_gives_it()
    {
        const string english =
            """The president of <ENAMEX TYPE="PERSON">Canada</ENAMEX> said that they would not go there this year.""";
        await using var corpus = new TestCorpus();
        var document = corpus.Open(
            await corpus.StartEditorAsync(), "a.muc", $"<DOC>\n{english}\n</DOC>\n<DOC>\n{Texts.WrongType}\n</DOC>\n");
        var output = new MemoryStream();
        NerLspCommand.Run(["check", corpus.Root, "--format", "json"], new(Stream.Null, output, Stream.Null));

        var inEditor = (await document.DiagnosticsAsync()).ConvertAll(diagnostic => (string?)diagnostic["message"]);
        Assert.Equal(2, inEditor.Count);
        Assert.Equal(
            inEditor, JsonNode.Parse(output.ToArray())!["findings"]!.AsArray().Select(finding => (string?)finding!["message"]));
    }

    [Fact]
    public async Task The_model_follows_the_texts_language_and_another_language_is_mentioned_once()
    {
        const string French =
            "Le maire est arrivé dans la ville de <ENAMEX TYPE=\"PERSON\">Paris</ENAMEX> pour une visite avec les élèves.";
        await using var client = await TestClient.StartAsync();

        Assert.Equal(
            ["wrong-type"],
            await new TestDocument(client, "She has lived in <ENAMEX TYPE=\"PERSON\">Canada</ENAMEX> for years.").CodesAsync());
        Assert.Empty(client.ShownMessages);
        Assert.Empty(await new TestDocument(client, French).CodesAsync());
        Assert.Equal(["stray-close-tag"], await new TestDocument(client, $"{French}</ENAMEX>").CodesAsync());
        Assert.Contains("Learn This Corpus", Assert.Single(client.ShownMessages));
    }

    [Fact]
    public async Task The_threshold_holds_until_the_client_sends_another()
    {
        await using var client = await TestClient.StartAsync(settings: new { minConfidence = 1 });
        Configure(client, null);
        Configure(client, new { otherServer = new { on = true } });
        var document = new TestDocument(client, BothFaults);
        Assert.Equal(["stray-close-tag"], await document.CodesAsync());

        Configure(client, new { nerlsp = new { minConfidence = (double?)null } });

        Assert.Equal(["wrong-type", "stray-close-tag"], await document.CodesAsync());
        Assert.Empty(client.ShownMessages);
    }

    [Theory]
    [InlineData(90)]
    [InlineData("high")]
    public async Task A_bad_threshold_is_named_and_the_default_is_used(object minConfidence)
    {
        await using var client = await TestClient.StartAsync(settings: new { minConfidence });
        Assert.Equal(["wrong-type"], await new TestDocument(client, Texts.WrongType).CodesAsync());
        Assert.Contains("nerlsp.minConfidence", Assert.Single(client.ShownMessages));
    }

    public void Dispose() => Directory.Delete(_workspace, recursive: true);

    private static void Configure(TestClient client, object? settings) =>
        client.Notify("workspace/didChangeConfiguration", new { settings });
}
