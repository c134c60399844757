using NerLsp.Lsp.Diagnostics;
using NerLsp.Lsp.Tests.Support;
using NerLsp.Review.Findings;
using static NerLsp.Lsp.Tests.Support.Shorthand;

namespace NerLsp.Lsp.Tests;

public sealed class ReadingTests(SharedServer server) : IClassFixture<SharedServer>
{
    [Fact]
    public async Task Only_the_entities_near_the_screen_are_sent()
    {
        var document = server.Open(Expand($"$0[ORGANIZATION Đại học [LOCATION Huế]]$1{new string('\n', 5000)}[PERSON Hà]"));
        var entities = (await document.AskAsync("nerlsp/entities"))!["entities"]!.AsArray();
        Assert.Equal(
            ["ORG 2 2 ORGANIZATION", "LOC 1 1 LOCATION"],
            entities.Select(entity =>
                $"{entity!["label"]} {entity["colour"]} {entity["level"]} {document.TextAt(entity["type"]!)}"));
    }

    [Fact]
    public async Task Hints_give_a_probability_and_a_suggestion_that_can_be_taken()
    {
        var document = server.Open($"$0{Texts.WrongType.Replace("$0", "")}$1");
        var hints = (await document.AskAsync("textDocument/inlayHint"))!.AsArray();
        Assert.Matches(@"^<?\d%;LOC\? >?\d\d%$", string.Join(';', hints.Select(hint => hint!["label"])));
        document.ApplyEdits(hints[1]!["textEdits"]);
        Assert.Equal(Texts.Right, document.Text);
        Assert.Empty(
            (
                await document.AskAsync("textDocument/inlayHint", new { range = document.RangeOf(0, document.Text.Length) })
            )!.AsArray());
    }

    [Fact]
    public async Task A_code_links_to_its_entry()
    {
        var link = new Uri((string)(await server.Open(Texts.WrongType).DiagnosticsAsync())[0]["codeDescription"]!["href"]!);
        Assert.Equal("### wrong-type", File.ReadAllLines(link.LocalPath)[int.Parse(link.Fragment[2..], null) - 1]);
        Assert.All(FindingKind.All, kind => Assert.NotNull(CodeDescriptions.Of(kind.Code)));
    }
}
