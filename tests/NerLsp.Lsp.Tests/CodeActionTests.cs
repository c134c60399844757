using System.Text.Json.Nodes;
using NerLsp.Lsp.Tests.Support;

namespace NerLsp.Lsp.Tests;

public sealed class CodeActionTests(SharedServer server) : IClassFixture<SharedServer>
{
    [Fact]
    public Task The_preferred_fix_for_a_wrong_type_changes_it() => AssertPreferredFix("wrong-type", Texts.WrongType, Texts.Right);

    [Fact]
    public Task The_preferred_fix_for_a_missing_entity_inserts_its_tag() =>
        AssertPreferredFix("missing-entity", "Chúng tôi sống ở $0Hà Nội từ năm ngoái.", Texts.Right);

    [Fact]
    public Task The_preferred_fix_for_a_stray_tag_removes_it() =>
        AssertPreferredFix("stray-close-tag", "😀\r\n" + Texts.StrayTag, "😀\r\nHôm nay trời mưa rất to.");

    [Fact]
    public Task A_selection_can_be_wrapped() => AssertRefactoring(
        before: "Hôm nay $0trời mưa$1 rất to.",
        after: """Hôm nay <ENAMEX TYPE="PERSON">trời mưa</ENAMEX> rất to.""");

    [Fact]
    public Task A_right_tag_can_be_retyped() => AssertRefactoring(
        before: """Tôi ở <ENAMEX TYPE="LOCATION">$0Hà Nội</ENAMEX>.""",
        after: """Tôi ở <ENAMEX TYPE="ORGANIZATION">Hà Nội</ENAMEX>.""");

    [Fact]
    public Task A_right_tag_can_be_unwrapped() => AssertRefactoring(
        before: """Tôi ở <ENAMEX TYPE="LOCATION">$0Hà Nội</ENAMEX>.""",
        after: "Tôi ở Hà Nội.");

    [Fact]
    public async Task Fix_all_mends_the_whole_file_in_one_edit()
    {
        var document = server.OpenInEagerCorpus($"{Texts.WrongType}\nHôm nay trời mưa<ENAMEX TYPE=\"PERSON\"></ENAMEX> rất to.");
        document.Apply(Assert.Single(await document.ActionsAsync(["source.fixAll"])));
        Assert.Equal($"{Texts.Right}\nHôm nay trời mưa rất to.", document.Text);
    }

    [Theory]
    [InlineData(null, "quickfix refactor.rewrite source.fixAll")]
    [InlineData("quickfix", "quickfix")]
    [InlineData("refactor", "refactor.rewrite")]
    [InlineData("source", "source.fixAll")]
    [InlineData("source.fix", "")]
    [InlineData("refactor.extract", "")]
    public async Task Only_the_kinds_asked_for_are_offered(string? only, string expected)
    {
        var actions = await server.OpenInEagerCorpus(Texts.WrongType).ActionsAsync(only is null ? null : [only]);
        Assert.Equal(expected, string.Join(' ', actions.Select(Kind).Distinct()));
    }

    [Fact]
    public async Task Moving_the_cursor_offers_each_change_once_and_no_fix_all()
    {
        var actions = await server.OpenInEagerCorpus(Texts.WrongType).ActionsAsync(triggerKind: 2);
        Assert.Equal(["quickfix", "refactor.rewrite"], actions.Select(Kind).Distinct());
        Assert.Distinct(actions.Select(action => (action["edit"] ?? action["command"])!.ToJsonString()));
    }

    [Fact]
    public async Task A_finding_elsewhere_offers_no_quick_fix() =>
        Assert.Empty(await server.Open("$0Trời mưa.\n" + Texts.WrongType).ActionsAsync(["quickfix"]));

    [Fact]
    public async Task A_client_without_capabilities_gets_plain_changes_and_plain_hovers()
    {
        await using var client = await TestClient.StartAsync(capabilities: "{}");
        var document = new TestDocument(client, Texts.WrongType, "file:///corpus/Hu%E1%BA%BF(1).muc");

        var contents = (await document.HoverAsync())!["contents"]!;
        Assert.Equal("plaintext", (string?)contents["kind"]);
        Assert.DoesNotMatch(@"[*\\]", (string)contents["value"]!);

        var fix = (await document.ActionsAsync())[0];
        Assert.Equal(["changes"], fix["edit"]!.AsObject().Select(property => property.Key));
        document.Apply(fix);
        Assert.Equal(Texts.Right, document.Text);
    }

    private static string Kind(JsonNode action) => (string)action["kind"]!;

    private async Task AssertPreferredFix(string code, string before, string after)
    {
        var document = server.Open(before);
        var fix = Assert.Single(await document.ActionsAsync(), action => (bool?)action["isPreferred"] == true);
        Assert.Equal(code, (string?)fix["diagnostics"]![0]!["code"]);

        document.Apply(fix);
        Assert.Equal(after, document.Text);
        Assert.Empty(await document.DiagnosticsAsync());
    }

    private async Task AssertRefactoring(string before, string after)
    {
        var results = (await server.Open(before).ActionsAsync(["refactor"])).Select(action =>
        {
            var copy = server.Open(before);
            copy.Apply(action);
            return copy.Text;
        });
        Assert.Contains(after, results);
    }
}
