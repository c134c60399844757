using System.Text.Json.Nodes;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public sealed class UnsavedCopyTests
{
    private const string Conflict = "conflicting-copy";

    [Fact]
    public async Task Copies_are_compared_as_the_editor_has_them()
    {
        await using var corpus = new TestCorpus();
        var editor = await corpus.StartEditorAsync();
        var one = corpus.Open(editor, "one.muc", Texts.WrongType);
        var other = corpus.Open(editor, "other.muc", Texts.WrongType);
        await corpus.StatusAsync(editor);

        one.ReplaceAll(Texts.Right);
        await one.UntilAsync(HasConflict);
        other.ReplaceAll(Texts.Right);
        await one.UntilAsync(diagnostics => !HasConflict(diagnostics));
        Assert.DoesNotContain(Conflict, await other.CodesAsync());

        other.Close();
        await one.UntilAsync(HasConflict);
    }

    private static bool HasConflict(List<JsonNode> diagnostics) =>
        diagnostics.Exists(found => (string?)found["code"] == Conflict);
}
