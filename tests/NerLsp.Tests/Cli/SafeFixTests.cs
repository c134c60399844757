using NerLsp.Cli.Output;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

public sealed class SafeFixTests : IDisposable
{
    private const string Precedents = "Họ bay từ [L Đà Nẵng] về.\nMưa lớn ở [L Đà Nẵng] hôm qua.\n";
    private const string Backed = "Ông [P Lê Văn Nam] sống ở Đà Nẵng.\n";
    private const string Unbacked = "Chúng tôi sống ở thành phố Hải Phòng từ năm ngoái.\n";

    private readonly TestFolder _folder = new();

    public SafeFixTests() => _folder.Write("a.muc", Tags(Precedents + Backed + Unbacked));

    private static string BackedFixed => Backed.Replace("Đà Nẵng", "[L Đà Nẵng]");

    private static string UnbackedFixed => Unbacked.Replace("thành phố Hải Phòng", "[L thành phố Hải Phòng]");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Fix_applies_only_what_the_corpus_backs()
    {
        Assert.Equal(["missing-entity"], _folder.Run("check ~ --fix --format json").Codes);
        Assert.Equal(Tags(Precedents + BackedFixed + Unbacked), _folder.Read("a.muc"));
    }

    [Theory]
    [InlineData("--unsafe-fixes", "{}")]
    [InlineData("--fix --unsafe-fixes", "{}")]
    [InlineData("--fix --min-confidence 0.9", "{}")]
    [InlineData("--fix", """{ "fixThreshold": 0.9 }""")]
    public void A_flag_or_a_threshold_takes_the_rest_too(string flags, string config)
    {
        _folder.Write("nerlsp.json", config);
        Assert.Equal(0, _folder.Run($"check ~ {flags}").Status);
        Assert.Equal(Tags(Precedents + BackedFixed + UnbackedFixed), _folder.Read("a.muc"));
    }

    [Theory]
    [InlineData("--diff", false)]
    [InlineData("--fix --diff", false)]
    [InlineData("--diff --unsafe-fixes", true)]
    public void Diff_shows_the_fixes_and_writes_nothing(string flags, bool showsUnsafe)
    {
        var result = _folder.Run($"check ~ {flags}");
        var context = string.Concat(Precedents.Split('\n')[..2].Select(line => $" {line}\n"));
        var last = showsUnsafe ? $"-{Unbacked}+{UnbackedFixed}" : $" {Unbacked}";
        var name = _folder["a.muc"].Replace(Path.DirectorySeparatorChar, '/');
        Assert.Equal(1, result.Status);
        Assert.Equal(
            $"--- {name}\n+++ {name}\n@@ -1,4 +1,4 @@\n{Tags($"{context}-{Backed}+{BackedFixed}{last}")}",
            result.Output);
        Assert.Equal(Tags(Precedents + Backed + Unbacked), _folder.Read("a.muc"));
    }

    [Fact]
    public void Diff_with_nothing_to_fix_is_empty_and_succeeds()
    {
        _folder.Write("a.muc", Tags(Unbacked));
        var result = _folder.Run("check ~ --diff");
        Assert.Equal((0, ""), (result.Status, result.Output));
    }

    [Fact]
    public void A_patch_keeps_line_ends_and_says_where_the_last_is_missing() => Assert.Equal(
        "--- a\n+++ a\n@@ -1,2 +1,3 @@\n one\r\n-two\n\\ No newline at end of file\n+two\r\n+three\n\\ No newline at end of file\n",
        UnifiedDiff.Of("a", "one\r\ntwo", "one\r\ntwo\r\nthree"));

    [Fact]
    public void A_patch_keeps_a_byte_order_mark_and_a_name_with_a_space()
    {
        _folder.Write("b c.muc", "\uFEFF" + Tags(Backed));
        Assert.Contains(
            $"b c.muc\t\n@@ -1,1 +1,1 @@\n-\uFEFF{Tags(Backed)}+\uFEFF{Tags(BackedFixed)}", _folder.Run("check ~ --diff").Output);
    }

    [Fact]
    public void A_fix_that_shrinks_a_name_is_never_safe()
    {
        var review = Fixture.Review(Precedents + "Chúng tôi sống [L ở Đà Nẵng] từ năm ngoái.\n");
        var finding = Assert.Single(review.Findings);
        Assert.True(finding is { Confidence: > 0.9, Candidate.Votes.AreNearlyUnanimous: true });
        Assert.Null(review.FixAll());
    }
}
