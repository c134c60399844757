using System.Text.Json;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Cli;

/// <summary>What scripts and CI services read.</summary>
public sealed class PipelineTests : IDisposable
{
    private const string WrongType = """
        Trời mưa. Chúng tôi 😀 sống ở <ENAMEX TYPE="PERSON">Hà Nội</ENAMEX> từ năm ngoái. Trời nắng.
        """;

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("enamex")]
    [InlineData("conll")]
    [InlineData("jsonl")]
    [InlineData("brat")]
    public void A_finding_has_its_words_and_its_fix_as_data(string format)
    {
        _folder.Write("a.muc", WrongType);
        _folder.Run($"convert ~/a.muc --to {format} --out ~/out");

        var finding = Assert.Single(_folder.Run("check ~/out --format json").Findings);

        Assert.Equal("Chúng tôi 😀 sống ở Hà Nội từ năm ngoái.", finding.GetProperty("sentence").GetString());
        Assert.Equal("Hà Nội 19-25", WordsOf(finding));
        Assert.Equal(["PERSON Hà Nội 19-25"], EntitiesOf(finding, "tagged"));
        Assert.Equal(["LOCATION Hà Nội 19-25"], EntitiesOf(finding, "proposed"));
    }

    [Fact]
    public void A_missing_tag_has_nothing_tagged()
    {
        var finding = FindingIn("""Ông <ENAMEX TYPE="PERSON">Lê Văn Nam</ENAMEX> sống ở Đà Nẵng.""");

        Assert.Empty(EntitiesOf(finding, "tagged"));
        Assert.Equal(["LOCATION Đà Nẵng 22-29"], EntitiesOf(finding, "proposed"));
    }

    [Fact]
    public void A_fault_in_an_entity_has_its_fix_as_data() => Assert.Equal(
        ["PERSON John Smith 3-13"],
        EntitiesOf(FindingIn("""Mr <ENAMEX TYPE="PERSON">John Smit</ENAMEX>h is in the house."""), "proposed"));

    [Theory]
    [InlineData("""We met <ENAMEX TYPE="PERSN">😀Mary</ENAMEX> there.""", "😀Mary 7-12")]
    [InlineData("""We met <ENAMEX TYPE=“PERSON”>Mary Ann</ENAMEX> there.""", "Mary Ann 7-15")]
    [InlineData("""We met <ENAMEX TYPE="PERSON">Mary Ann</ENUMEX> there.""", "Mary Ann 7-15")]
    [InlineData("""We met <ENAMEX TYPE="PERSON"><ENAMEX TYPE="PERSON">Mary</ENAMEX></ENAMEX> there.""", "Mary 7-11")]
    [InlineData("We met</ENAMEX> there.", " 6-6")]
    public void A_fault_in_a_tag_has_the_words_of_its_entity_or_none(string text, string words) =>
        Assert.Equal(words, WordsOf(FindingIn(text)));

    [Fact]
    public void A_repair_of_markup_proposes_no_entities()
    {
        var finding = FindingIn("It rains</ENAMEX> today.");

        Assert.Equal("It rains today.", finding.GetProperty("sentence").GetString());
        Assert.Equal(JsonValueKind.Null, finding.GetProperty("proposed").ValueKind);
    }

    [Fact]
    public void GitHub_gets_each_finding_on_one_line_with_the_surest_first()
    {
        _folder.Write("50%,a.muc", $"{WrongType}\nHôm nay trời mưa</ENAMEX> rất to.\n");

        var result = _folder.Run("check ~/50%,a.muc --format github");

        Assert.Equal(1, result.Status);
        Assert.Collection(
            result.Output.TrimEnd().Split('\n'),
            line => Assert.StartsWith(
                "::error file=50%25%2Ca.muc,line=2,endLine=2,col=17,endColumn=26,title=nerlsp (stray-close-tag)"
                    + "::50%25,a.muc:2:17: ",
                line,
                StringComparison.Ordinal),
            line => Assert.Matches(@"^::warning file=50%25%2Ca\.muc,line=1,.*\(wrong-type\)::.*\d%25", line));
    }

    [Fact]
    public void GitHub_is_told_of_a_file_that_was_not_checked() => Assert.Matches(
        @"^::error title=nerlsp::.*gone%0A\.muc: no such file or folder\n$",
        _folder.Run("check ~/gone\n.muc --format github").Output);

    private static string WordsOf(JsonElement item) =>
        $"{item.GetProperty("words")} {item.GetProperty("start")}-{item.GetProperty("end")}";

    private static IEnumerable<string> EntitiesOf(JsonElement finding, string key) =>
        finding.GetProperty(key).EnumerateArray().Select(entity => $"{entity.GetProperty("type")} {WordsOf(entity)}");

    private JsonElement FindingIn(string text)
    {
        _folder.Write("a.muc", text);
        return Assert.Single(_folder.Run("check ~/a.muc --format json").Findings);
    }
}
