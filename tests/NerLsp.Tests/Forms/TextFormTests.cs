using System.Text;
using NerLsp.Corpus.Files;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Forms;

/// <summary>The ways in which real files store and type their text.</summary>
public sealed class TextFormTests : IDisposable
{
    private const string Wrong = "Ông [P Lê Văn Nam] đã về.\nTôi sống ở [P Hà Nội] từ nhỏ.";
    private const string Right = "Ông [P Lê Văn Nam] đã về.\nTôi sống ở [L Hà Nội] từ nhỏ.";

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16le", true, "\r\n")]
    [InlineData("utf-16be", true, "\n")]
    [InlineData("utf-32", true, "\n")]
    public void Marks_encodings_and_line_ends_give_the_same_findings_and_are_kept(string name, bool hasMark, string lineEnd)
    {
        _folder.Write("a.muc", Bytes(Wrong));
        var finding = Assert.Single(_folder.Run("check ~ --format json").Findings);
        Assert.Equal((2, 34), (finding.GetProperty("line").GetInt32(), finding.GetProperty("column").GetInt32()));
        _folder.Run("check ~ --fix --min-confidence 0.5");
        Assert.Equal(Bytes(Right), File.ReadAllBytes(_folder["a.muc"]));
        Assert.Equal(
            Bytes(Right),
            _folder.Run($"tag {_folder.Write("b.txt", Bytes(Right.Replace("[L Hà Nội]", "Hà Nội", StringComparison.Ordinal)))}")
                .Bytes);

        byte[] Bytes(string text) =>
            [
                .. hasMark ? Encoding.GetEncoding(name).Preamble : [],
                .. Encoding.GetEncoding(name).GetBytes(Tags(text).ReplaceLineEndings(lineEnd)),
            ];
    }

    [Theory]
    [InlineData("windows-1258", "Hà Nô\u0323i")]
    [InlineData("windows-1252", "Zürich")]
    [InlineData("gb18030", "北京")]
    public void A_code_page_is_read_only_when_it_is_named(string name, string place)
    {
        var encoding = TextDecoder.EncodingNamed(name)!;
        _folder.Write("a.muc", encoding.GetBytes(Tags($"x\n[L [L {place}]]")));
        _folder.Run("check ~").AssertFails("a.muc", "line 2", "--encoding");
        Assert.Contains(
            $"\"{place}\" is tagged LOCATION twice", _folder.Run($"check ~ --encoding {name}").Output, StringComparison.Ordinal);

        _folder.Write("nerlsp.json", $$"""{ "encoding": "{{name}}", "fixThreshold": 1 }""");
        _folder.Run("check ~ --fix");
        Assert.Equal(encoding.GetBytes(Tags($"x\n[L {place}]")), File.ReadAllBytes(_folder["a.muc"]));
    }

    [Theory]
    [InlineData("Ông [P Lê Va\u0306n Hoa\u0300] đê\u0301n [L Hue\u0302\u0301] va\u0300 [L Đà Nẵng].")]
    [InlineData("Ông [P Lê Văn Hoà] ðến [L Huế] và [L Ðà Nẵng].")]
    [InlineData("Ông [P Lê_Văn_Hòa] đến [L Huế] và [L Đà_Nẵng] .")]
    [InlineData("Ông\u00A0[P Lê Văn\u00A0Hòa] \u200Bđến [L Huế]\u200B và [L Đà Nẵng].")]
    [InlineData("&#212;ng [P L&ecirc; Văn H&#xF2;a] đến [L Hu&#7871;] v&agrave; [L Đà Nẵng].")]
    public void Ways_of_typing_give_the_same_entities_with_the_same_probabilities(string tagged)
    {
        var raw = System.Text.RegularExpressions.Regex.Replace(tagged, @"\[. |]", "");
        Assert.Equal(Tags(tagged), _folder.Run("tag -", raw).Output);
        Assert.Equal(Confidences("Ông Lê Văn Hòa đến Huế và Đà Nẵng."), Confidences(raw));

        static IEnumerable<double> Confidences(string text) => ReviewExactly(text).Findings.Select(finding => finding.Confidence);
    }

    [Fact]
    public void Spaced_Chinese_reads_like_unspaced() => Assert.Equal(
        new NerLsp.Tagging.Decoding.Tagger(Vietnamese).Read("他在北京。").Candidates,
        new NerLsp.Tagging.Decoding.Tagger(Vietnamese).Read("他 在 北京 。").Candidates);

    [Fact]
    public void Positions_count_UTF16_units()
    {
        var review = Fixture.Review("“𠮷😀”\u00A0\u200B. Tôi sống ở [P Hà Nội] từ nhỏ.");
        Assert.Equal(new(43, 49), review.Findings[^1].Range);
    }

    [Theory]
    [InlineData("giá S&P tăng khi a < b > c và <ABC đã nói> rồi <3", null)]
    [InlineData("a &amp; b &AMP; c&apos;d &#233; &UR; &#0x;", "a & b & c'd é &UR; &#0x;")]
    public void Bare_signs_are_text_and_references_are_their_characters(string text, string? plain)
    {
        var review = ReviewExactly(text, new());
        Assert.Equal(plain ?? text, review.File.PlainText());
        Assert.Empty(review.Findings);
    }

    [Fact]
    public void A_paragraph_of_8000_characters_is_checked_to_its_end() =>
        AssertFix("wrong-type", Filler(400) + "Tôi sống ở [P Hà Nội].", Filler(400) + "Tôi sống ở [L Hà Nội].");

    [Theory]
    [InlineData("missing-entity", "Nguyễn Văn\nNam")]
    [InlineData("wrong-type", "[L Nguyễn Văn\nNam]")]
    public void An_entity_can_run_over_a_hard_wrapped_line_end(string code, string name) => AssertFix(
        code,
        $"Hôm qua ở [L Hà Nội] chúng tôi đã gặp ông {name} và nói chuyện rất lâu về\nviệc xây cầu.",
        "Hôm qua ở [L Hà Nội] chúng tôi đã gặp ông [P Nguyễn Văn\nNam] và nói chuyện rất lâu về\nviệc xây cầu.");

    [Fact]
    public void A_folder_walk_finds_corpus_files_of_any_name_and_nothing_else()
    {
        string[] corpus = ["Đời sống (1)/a b.muc", "Đời sống (1)/sub/23351.txt", "c.name", "d.sgml", "e.xml", "f", "g.0042"];
        foreach (var name in corpus.Concat(["README.md", ".git/h.muc", "tool.py", "a.muc.bak"]))
            _folder.Write(name, Tags("[P ]"));
        _folder.Write("image", [0x89, 0x50, 0, 0, 0, 13, 0xFF]);
        var result = _folder.Run("check ~ --format json");
        Assert.Equal(
            corpus.Select(name => _folder[name]).Order(),
            result.Findings.Select(finding => finding.GetProperty("path").GetString()!).Order());
        Assert.Equal(1, result.Status);
    }

    private static string Filler(int sentences) => string.Concat(Enumerable.Repeat("Hôm nay trời rất đẹp. ", sentences));
}
