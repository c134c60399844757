using NerLsp.Lsp.Tests.Support;
using static NerLsp.Lsp.Tests.Support.Shorthand;

namespace NerLsp.Lsp.Tests;

public sealed class TaggingTests(SharedServer server) : IClassFixture<SharedServer>
{
    [Theory]
    [InlineData("setType", "Tôi ở H$0à N$1ội.", "Tôi ở [LOCATION Hà Nội].")]
    [InlineData("setType", "Chúng tôi sống ở H$0à Nội từ năm ngoái.", "Chúng tôi sống ở [LOCATION Hà Nội] từ năm ngoái.")]
    [InlineData("setType", "Hôm nay trời mưa$0.", "Hôm nay trời [LOCATION mưa].")]
    [InlineData("setType", "Tôi ở [PER H$0uế].", "Tôi ở [LOC Huế].")]
    [InlineData("setType", "[ORG Đại học $0Huế$1]", "[ORG Đại học [LOC Huế]]")]
    [InlineData("setType", "A $0Lond$1on-based firm", "A [LOCATION London]-based firm")]
    [InlineData("setType", "$0서울$1에서", "[LOCATION 서울]에서")]
    [InlineData("setType", "ไป$0กรุงเทพ$1วันนี้", "ไป[LOCATION กรุงเทพ]วันนี้")]
    [InlineData("shrinkStart", "[PER Jean-$0Paul]", "Jean-[PER Paul]")]
    [InlineData("shrinkEnd", "A [LOC $0London-based] firm", "A [LOC London]-based firm")]
    [InlineData("unwrap", "[ORG Đại $0học [LOC Huế]]", "Đại học [LOC Huế]")]
    [InlineData("growEnd", "[PER Lê $0Thu] Hà nói", "[PER Lê Thu Hà] nói")]
    [InlineData("growEnd", "[ORG $0UBND] [LOC Hà Nội] họp", "[ORG UBND [LOC Hà Nội]] họp")]
    [InlineData("growStart", "我在北[LOC $0京]", "我在[LOC 北京]")]
    [InlineData("shrinkStart", "[PER ông $0Minh]", "ông [PER Minh]")]
    [InlineData("shrinkEnd", "[ORG $0Sở Y tế [LOC Hà Nội]]", "[ORG Sở Y tế] [LOC Hà Nội]")]
    public async Task A_key_changes_the_tag_at_the_cursor(string operation, string before, string after)
    {
        var document = server.Open(Expand(before));
        document.ApplyEdits((await document.AskAsync("nerlsp/editTags", new { operation, type = 2 }))!["edits"]);
        Assert.Equal(Expand(after), document.Text);
    }

    [Theory]
    [InlineData("setType", "[PER Lê $0Hà] nói$1")]
    [InlineData("shrinkEnd", "[PER $0Hà] nói")]
    [InlineData("growEnd", "[PER $0Hà]\nnói")]
    [InlineData("growEnd", "[ORG Sở [LOC $0Huế]] họp")]
    [InlineData("unwrap", "Trời $0mưa")]
    public async Task A_key_that_cannot_act_says_so(string operation, string text)
    {
        var answer = (await server.Open(Expand(text)).AskAsync("nerlsp/editTags", new { operation, type = 1 }))!;
        Assert.Empty(answer["edits"]!.AsArray());
        Assert.NotNull((string?)answer["note"]);
    }

    [Theory]
    [InlineData("ORG", "Tôi học ở [ORG Đại học Hà Nội].")]
    [InlineData("LOC", "Tôi học ở [PER Đại học [LOC Hà Nội]].")]
    public async Task The_pressed_type_chooses_between_a_tag_and_the_name_inside_it(string type, string after)
    {
        var document = server.Open(Expand("Tôi học ở [PER Đại học H$0à Nội]."));
        document.ApplyEdits((await document.AskAsync("nerlsp/editTags", new { operation = "setType", type }))!["edits"]);
        Assert.Equal(Expand(after), document.Text);
    }

    [Fact]
    public async Task Selections_that_touch_are_pre_annotated_in_any_order()
    {
        var document = server.Open("据新华社北京电，美国总统说。");
        var selections = new[] { document.RangeOf(4, 6), document.RangeOf(1, 4) };
        document.ApplyEdits((await document.AskAsync("nerlsp/preAnnotate", new { selections }))!["edits"]);
        Assert.Equal(Expand("据[ORGANIZATION 新华社][LOCATION 北京]电，美国总统说。"), document.Text);
    }

    [Theory]
    [InlineData("Der Zug ist heute nicht pünktlich.", "OTH")]
    [InlineData("Der [MISC ICE] ist heute nicht pünktlich.", "MISC")]
    [InlineData("The train was late again on [DATE Monday].", "MISCELLANEOUS")]
    public async Task The_fourth_key_is_the_miscellaneous_type_in_every_language(string text, string type) =>
        Assert.Equal(type, (string?)(await server.Open(Expand(text)).AskAsync("nerlsp/tagSet"))!["types"]![3]);

    [Theory]
    [InlineData("\"", "Hà Nội.", "\">")]
    [InlineData("\"", "Hà Nội</ENAMEX>.", "\">")]
    [InlineData("\"LO", "Hà Nội</ENAMEX>.", "\">")]
    [InlineData("", "Hà Nội</ENAMEX>.", ">")]
    [InlineData("\"", "Huế khi x > y</ENAMEX>.", "\">")]
    public async Task A_completed_type_neither_takes_its_words_nor_runs_into_them(string typed, string rest, string ending)
    {
        const string Start = "Chúng tôi sống ở <ENAMEX TYPE=";
        var document = server.Open($"{Start}{typed}$0{rest}");
        var first = (await document.AskAsync("textDocument/completion"))![0]!;
        document.ApplyEdits(new System.Text.Json.Nodes.JsonArray(first["textEdit"]!.DeepClone()));
        Assert.Equal($"{Start}{typed.TrimEnd('L', 'O')}{first["label"]}{ending}{rest}", document.Text);
    }

    [Fact]
    public async Task Several_cursors_make_one_edit_without_twins_or_crossings()
    {
        var document = server.Open("aa bb cc dd");
        var selections = new[]
        {
            document.RangeOf(0, 4),
            document.RangeOf(1, 5),
            document.RangeOf(4, 7),
            document.RangeOf(9, 10),
        };
        var answer = (await document.AskAsync("nerlsp/editTags", new { operation = "setType", type = "PERSON", selections }))!;
        document.ApplyEdits(answer["edits"]);
        Assert.Equal(Expand("[PERSON aa bb] cc [PERSON dd]"), document.Text);
        Assert.StartsWith("1 of 4 places", (string)answer["note"]!);
        Assert.Equal(document.Text.IndexOf("</", StringComparison.Ordinal), (int)answer["cursors"]![0]!["character"]!);
    }

    [Theory]
    [InlineData("Tôi sống ở Hà Nội.\nAnh sống ở Đà Nẵng.", "Tôi sống ở [LOCATION Hà Nội].\nAnh sống ở [LOCATION Đà Nẵng].")]
    [InlineData("Tôi sống ở Hà Nội.\n$0Anh sống ở Đà Nẵng.$1", "Tôi sống ở Hà Nội.\nAnh sống ở [LOCATION Đà Nẵng].")]
    public async Task Pre_annotation_takes_the_selection_or_else_the_file(string before, string after)
    {
        var document = server.Open(before);
        document.ApplyEdits((await document.AskAsync("nerlsp/preAnnotate"))!["edits"]);
        Assert.Equal(Expand(after), document.Text);
    }

    [Theory]
    [InlineData("Chúng tôi sống ở <$0Hà Nội từ năm ngoái.")]
    [InlineData("Chúng tôi sống ở <EN$0Hà Nội từ năm ngoái.")]
    [InlineData("Chúng tôi sống ở <ENAMEX TYPE=\"$0PERSON\">Hà Nội</ENAMEX> từ năm ngoái.")]
    [InlineData("Chúng tôi sống ở <ENAMEX TYPE=\"LOCATION\">Hà Nội</$0 từ năm ngoái.")]
    public async Task The_first_completion_is_the_likeliest(string text)
    {
        var document = server.Open(text);
        var first = (await document.AskAsync("textDocument/completion"))![0]!;
        document.ApplyEdits(
            new System.Text.Json.Nodes.JsonArray([
                first["textEdit"]!.DeepClone(),
                .. first["additionalTextEdits"]?.AsArray().Select(edit => edit!.DeepClone()) ?? [],
            ]));
        Assert.Equal(Texts.Right, document.Text);
    }

    [Fact]
    public async Task Ordinary_words_get_no_completions() =>
        Assert.Empty((await server.Open("Anh nói \"$0").AskAsync("textDocument/completion"))!.AsArray());

    [Fact]
    public async Task The_tag_set_names_the_model_and_puts_the_usual_types_first() => Assert.Equal(
        """{"model":"vi","types":["PER","LOC","ORG","MISC","DATE"]}""",
        (await server.Open(Expand("[DATE Hôm nay] tôi ở [LOC Huế].")).AskAsync("nerlsp/tagSet"))!.ToJsonString());
}
