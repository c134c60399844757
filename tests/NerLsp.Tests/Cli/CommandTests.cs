using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Check_gives_positions_in_UTF16_units_from_one()
    {
        _folder.Write("a.muc", Tags("Ông [P Lê Văn Nam] đã về.\r\n😀 Tôi sống ở Hà Nội."));
        var result = _folder.Run("check ~ --format json");
        var finding = Assert.Single(result.Findings);
        Assert.Equal((1, "missing-entity"), (result.Status, result.Codes[0]));
        Assert.Equal(_folder["a.muc"], finding.GetProperty("path").GetString());
        Assert.Equal(
            [2, 15, 2, 21],
            new[] { "line", "column", "endLine", "endColumn" }.Select(name => finding.GetProperty(name).GetInt32()));
    }

    [Fact]
    public void Check_fixes_in_place_and_then_finds_nothing()
    {
        _folder.Write("a.muc", Tags("Tôi sống ở [P Hà Nội]. Ông [P Lê Văn Nam đã về."));
        var result = _folder.Run("check ~/a.muc --fix --min-confidence 0.5");
        Assert.Equal((0, ""), (result.Status, result.Output));
        Assert.Equal(Tags("Tôi sống ở [L Hà Nội]. Ông [P Lê Văn Nam] đã về."), _folder.Read("a.muc"));
    }

    [Fact]
    public void Tag_reads_the_standard_input_and_keeps_existing_tags() => Assert.Equal(
        Tags("Ông [O Lê Văn Nam] thăm [O Bộ Quốc phòng [L Mỹ]].\r\n"),
        _folder.Run("tag -", Tags("Ông [O Lê Văn Nam] thăm Bộ Quốc phòng [L Mỹ].\r\n")).Output);

    [Fact]
    public void Tag_mirrors_a_folder()
    {
        _folder.Write("in/tin/a.txt", "Tôi sống ở Hà Nội.");
        Assert.Equal(0, _folder.Run("tag ~/in --out ~/out").Status);
        Assert.Equal(Tags("Tôi sống ở [L Hà Nội]."), _folder.Read("out/tin/a.txt"));
    }

    [Fact]
    public void Eval_scores_by_type_and_level()
    {
        _folder.Write("gold/a.muc", Tags("[O UBND [L Huế]] và [P Nam]"));
        _folder.Write("guess/a.muc", Tags("[O UBND [L Huế]] [P và] [L Nam]"));
        var scores = _folder.Run("eval ~/gold --predicted ~/guess --format json").Json;
        Assert.Equal(4.0 / 7, scores.GetProperty("f1").GetDouble(), 1e-6);
        Assert.Equal(0.5, scores.GetProperty("types").GetProperty("LOCATION").GetProperty("precision").GetDouble());
        Assert.Equal(0.5, scores.GetProperty("levels").GetProperty("1").GetProperty("recall").GetDouble());
        Assert.Matches(@"all +50\.00 +66\.67 +57\.14", _folder.Run("eval ~/gold --predicted ~/guess").Output);
    }

    [Fact]
    public void Train_learns_any_tag_set_at_three_levels_and_repeats_itself_exactly()
    {
        _folder.Write("train.muc", ToyCorpus.Text(200, seed: 1));
        _folder.Write("test.muc", ToyCorpus.Text(50, seed: 2));
        Assert.Equal(0, _folder.Run("train ~/train.muc --out ~/a.nerlsp").Status);
        _folder.Run("train ~/train.muc --out ~/b.nerlsp");
        var scores = _folder.Run("eval ~/test.muc --model ~/a.nerlsp --format json").Json;

        Assert.Equal(1, scores.GetProperty("f1").GetDouble());
        Assert.True(scores.GetProperty("levels").GetProperty("3").GetProperty("gold").GetInt32() > 0);
        Assert.Equal(File.ReadAllBytes(_folder["a.nerlsp"]), File.ReadAllBytes(_folder["b.nerlsp"]));
    }

    [Theory]
    [InlineData("check ~/none.muc", "none.muc: no such file")]
    [InlineData("check ~/a.muc --model ~/a.muc", "a.muc: it is not a NerLsp model")]
    [InlineData("check ~/a.muc --model xx", "xx: no such model")]
    [InlineData("check ~/a.muc --min-confidence 7", "--min-confidence must be")]
    [InlineData("check ~/a.muc --format yaml", "--format must be")]
    [InlineData("check ~/a.muc --fxi", "Unknown option '--fxi'")]
    [InlineData("train ~/a.muc --out ~/m.nerlsp", "a.muc: there are no tagged entities")]
    [InlineData(
        "train ~/a.muc --out ~/m.nerlsp --recipe ~/r.json",
        "r.json: \"trainer.epoch\" is not a known key; did you mean \"epochs\"?")]
    [InlineData("eval ~/a.muc --predicted ~/other", "a.muc: its text differs")]
    public void Bad_input_gets_one_line_that_names_the_cause(string arguments, string message)
    {
        _folder.Write("a.muc", "Trời đẹp.");
        _folder.Write("other/a.muc", "Trời mưa.");
        _folder.Write("r.json", """{ "trainer": { "epoch": 3 } }""");
        _folder.Run(arguments).AssertFails(message);
    }
}
