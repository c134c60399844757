using System.Text.Json.Nodes;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

/// <summary>The commands, requests and fields that the first release gave to clients. Anything may be added.</summary>
public sealed class ReleasedProtocolTests
{
    private static readonly string Text = Shorthand.Expand("Tôi sống ở [PERSON Hà$0 Nội] từ nhỏ với ông Lê Văn Nam.");

    [Fact]
    public async Task Every_command_and_capability_is_advertised()
    {
        await using var client = new TestClient();

        var capabilities = (await client.InitializeAsync(new { capabilities = new { } }))["capabilities"]!;

        const string commands =
            "learn cancelLearning status findings uncertainFiles accept dismiss undoDismissal forgetDecisions fixInFile fixInCorpus";
        var advertised = capabilities["executeCommandProvider"]!["commands"]!.AsArray().Select(name => (string)name!);
        Assert.Empty(commands.Split(' ').Select(name => $"nerlsp.{name}").Except(advertised));
        AssertHas(capabilities, "textDocumentSync hoverProvider codeActionProvider inlayHintProvider completionProvider");
        AssertHas(capabilities, "documentSymbolProvider selectionRangeProvider documentHighlightProvider referencesProvider");
        AssertHas(capabilities, "renameProvider workspaceSymbolProvider");
    }

    [Fact]
    public async Task Every_answer_has_its_fields()
    {
        await using var corpus = new TestCorpus();
        var editor = await corpus.StartEditorAsync();
        var document = corpus.Open(editor, "a.muc", Text);
        const string entryFields = "id uri range code severity confidence message summary mistake";

        AssertHas(await corpus.StatusAsync(editor), "root files usesLearnedModel isLearning decisions");
        AssertHas((await editor.CommandAsync("nerlsp.findings"))![0], entryFields);
        AssertHas((await editor.CommandAsync("nerlsp.uncertainFiles"))![0], "uri isTagged doubts");
        AssertHas(await document.AskAsync("nerlsp/tagSet"), "model types");
        AssertHas(await document.AskAsync("nerlsp/editTags", new { operation = "unwrap" }), "version edits cursors note");
        AssertHas(await document.AskAsync("nerlsp/preAnnotate"), "version edits cursors note");

        var drawn = await document.AskAsync("nerlsp/entities");
        AssertHas(drawn, "version entities");
        AssertHas(drawn!["entities"]![0], "open type close label colour level");

        var entry = (await document.AskAsync("nerlsp/findings"))![0]!;
        var resolved = await document.AskAsync("nerlsp/resolveFinding", new { id = entry["id"] });
        AssertHas(entry, entryFields);
        AssertHas(resolved, "version range fix dismissal");
        AssertHas(resolved!["fix"], "title edits command");
    }

    private static void AssertHas(JsonNode? answer, string fields) =>
        Assert.Empty(fields.Split(' ').Except(answer!.AsObject().Select(field => field.Key)));
}
