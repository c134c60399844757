using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public class LargeFileTests
{
    [Fact]
    public async Task The_first_findings_come_before_the_rest_and_a_fix_of_all_waits_for_its_command()
    {
        // White space makes the file long, and takes no time to decode.
        var filler = string.Concat(Enumerable.Repeat($"{new string(' ', 2000)}Hôm nay trời mưa rất to.\n", 520));
        await using var editor = await TestClient.StartAsync("""
            {"workspace": {"applyEdit": true, "workspaceEdit": {"documentChanges": true}},
             "textDocument": {"codeAction": {"codeActionLiteralSupport": {}}}}
            """);
        var document = new TestDocument(editor, $"{Texts.WrongType}\n{filler}Trời<ENAMEX TYPE=\"PERSON\"></ENAMEX> tạnh.\n");

        Assert.Equal(["wrong-type", "more-findings"], await document.CodesAsync());
        var all = await document.UntilAsync(diagnostics => diagnostics.Exists(found => (string?)found["code"] == "empty-entity"));
        Assert.Equal(2, all.Count);

        var fixAll = (await document.ActionsAsync()).Single(action => (string?)action["kind"] == "source.fixAll");
        Assert.Null(fixAll["edit"]);
        var result = await editor.ResultAsync("workspace/executeCommand", fixAll["command"]);
        Assert.Equal(1, (int)result!["places"]!);
        document.Apply(await editor.AnswerAsync("workspace/applyEdit", new { applied = true }));
        Assert.EndsWith("Trời tạnh.\n", document.Text, StringComparison.Ordinal);
    }
}
