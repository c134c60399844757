using System.Text.Json;
using NerLsp.Cli.Output;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Configuration;

namespace NerLsp.Tests.Cli;

/// <summary>Where a result must be what another tool gives or takes.</summary>
public sealed class OtherToolsTests : IDisposable
{
    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void GermEval_takes_an_entity_at_the_level_of_its_column()
    {
        _folder.Write("gold/a.tsv", "1\tUni\tB-ORG\tO\n2\tUlm\tI-ORG\tB-LOC\n3\tund\tO\tO\n4\tIda\tB-PER\tO\n");
        _folder.Write("guess/a.tsv", "1\tUni\tO\tO\n2\tUlm\tO\tB-LOC\n3\tund\tO\tO\n4\tIda\tB-PER\tO\n");
        var scores = _folder.Run("eval ~/gold --predicted ~/guess --metric germeval --format json").Json;
        Assert.Equal((0.8, 1), (scores.GetProperty("f1").GetDouble(), scores.GetProperty("inner").GetProperty("f1").GetDouble()));
    }

    [Theory]
    [InlineData("ORG:CORP", 0)]
    [InlineData("ORGANIZATION:GOV", 1)]
    [InlineData("ORG", 1)]
    public void A_subtype_agrees_with_its_parent_and_not_with_another(string type, double f1)
    {
        _folder.Write("one/a.muc", $"at {ToyCorpus.Tag("ORG:GOV", "Zork")} now");
        _folder.Write("two/a.muc", $"at {ToyCorpus.Tag(type, "Zork")} now");
        Assert.Equal(f1, _folder.Run("eval ~/one --predicted ~/two --format json").Json.GetProperty("f1").GetDouble());
        Assert.Equal(f1 == 1, _folder.Run("agree ~/one ~/two --format json").Json.GetProperty("kappa").GetDouble() == 1);
    }

    [Fact]
    public void Columns_can_be_written_with_no_comments()
    {
        _folder.Write("a.muc", Fixture.Tags("ở [L Huế]."));
        _folder.Run("convert ~/a.muc --to conll --no-comments --out ~/out");
        Assert.Equal("ở\tO\nHuế\tB-LOCATION\n.\tO\n\n", _folder.Read("out/a.conll"));
    }

    [Theory]
    [InlineData("/data/x/../a b.muc", "file:///data/a%20b.muc")]
    [InlineData("C:/data/a.muc", "file:///C:/data/a.muc")]
    [InlineData("//server/share/a.muc", "file://server/share/a.muc")]
    [InlineData("./c/../../d/a.muc", "../d/a.muc")]
    public void SARIF_has_a_path_as_a_reference(string path, string uri) => Assert.Equal(uri, SarifReport.UriOf(path));

    [Fact]
    public void SARIF_has_what_GitHub_asks_for_and_a_fingerprint_outlasts_a_new_line()
    {
        var line = Fixture.Tags("Hôm nay [P ] mưa.\n");
        var fingerprints = FingerprintsIn(line + line);
        Assert.Equal(2, fingerprints.Distinct().Count());
        Assert.Equal(fingerprints, FingerprintsIn($"Trời đẹp.\n{line}{line}"));
        Assert.All(
            Run().GetProperty("tool").GetProperty("driver").GetProperty("rules").EnumerateArray(),
            rule =>
                Assert.All(
                    ["fullDescription", "help"], key => Assert.NotEmpty(rule.GetProperty(key).GetProperty("text").GetString()!)));

        JsonElement Run() => _folder.Run("check ~ --format sarif").Json.GetProperty("runs")[0];

        List<string> FingerprintsIn(string text)
        {
            _folder.Write("a.muc", text);
            return [.. Run().GetProperty("results").EnumerateArray().Select(result => result.GetProperty("partialFingerprints").GetRawText())];
        }
    }

    [Theory]
    [InlineData("a?.muc", "x/a1.muc", true)]
    [InlineData("a?.muc", "a12.muc", false)]
    [InlineData("part[12]", "part2/a.muc", true)]
    [InlineData("part[12]", "part3/a.muc", false)]
    [InlineData("[old]", "[old]/a.muc", true)]
    [InlineData("*.muc !keep.muc", "x/keep.muc", false)]
    [InlineData("*.muc !keep.muc", "x/other.muc", true)]
    [InlineData("drafts", "redrafts/a.muc", false)]
    [InlineData("drafts", "drafts2/a.muc", false)]
    [InlineData("Drafts/", "x/drafts/y/a.muc", true)]
    [InlineData("./x/*.muc", "x/a.muc", true)]
    [InlineData("x/*.muc", "y/x/a.muc", false)]
    [InlineData("x/*.muc", "x/y/a.muc", false)]
    [InlineData("x/**/*.muc", "x/a.muc", true)]
    [InlineData("**/*.muc", "a.muc", true)]
    [InlineData("x/**", "x/y/a.muc", true)]
    [InlineData("a+(b).muc", "a+(b).muc", true)]
    [InlineData("#1", "#1/a.muc", true)]
    [InlineData("nháp", "nha\u0301p/a.muc", true)]
    [InlineData("\u1112\u1161\u11ABか\u3099", "한が/a.muc", true)]
    public void Patterns_are_those_of_gitignore(string patterns, string path, bool matches) =>
        Assert.Equal(matches, new PathPatterns(patterns.Split(' ')).Matches(path));

    [Fact]
    public void A_dismissal_that_was_stored_decomposed_still_holds()
    {
        _folder.Write("a.muc", Fixture.Tags("Tôi ở [P Huế]."));
        _folder.Write(".nerlsp/.keep", "");
        Assert.Equal(1, _folder.Run("check ~").Status);
        _folder.Write(
            ".nerlsp/dismissed.jsonl",
            "{\"text\":\"Hue\u0302\u0301\",\"tagged\":\"PERSON\",\"before\":\"To\u0302i o\u031B\u0309\",\"after\":\".\",\"version\":1}\n");
        Assert.Equal(0, _folder.Run("check ~").Status);
    }
}
