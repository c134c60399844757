using System.Text.Json;
using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

public sealed class ConvertTests : IDisposable
{
    private const string Nested = "😀 [O Khoa Toán [O ĐHQG [L Hà_Nội]]], ĐHQG[L HN] & [P Nam] [P Lan] # 1 < 2.\n[L 北京]很大。\n";

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("conll")]
    [InlineData("conll --scheme iob1")]
    [InlineData("conll --scheme bioes")]
    [InlineData("conll-joint --scheme bilou")]
    [InlineData("brat")]
    [InlineData("jsonl")]
    [InlineData("doccano")]
    public void Nested_spans_survive_a_round_trip(string target)
    {
        _folder.Write("in/tin/a.muc", Tags(Nested));
        Assert.Equal((0, ""), Outcome($"convert ~/in --to {target} --out ~/there"));
        var (status, notes) = Outcome("convert ~/there --to enamex --out ~/back");
        Assert.Equal(0, status);
        Assert.Matches(target == "doccano" ? "^[^\n]*read as UTF-16 units[^\n]*\n$" : "^$", notes);
        Assert.Equal(Tags(Nested), _folder.Read("back/tin/a.muc"));
        Assert.Equal(1, _folder.Run("eval ~/there --predicted ~/in --format json").Json.GetProperty("f1").GetDouble());
    }

    [Theory]
    [InlineData("-DOCSTART- -X- O O\n\nAn NNP I-NP I-PER\nBa NNP I-NP B-PER\nran VBD B-VP O\n", "[P An] [P Ba] ran")]
    [InlineData(
        "<title>x</title>\n<s>\nUBND\tNy\tB-NP\tB-ORG\tO\nHà Nội\tNNP\tI-NP\tI-ORG\tB-LOC\n</s>\n",
        "[O UBND [L Hà Nội]]")]
    [InlineData(
        "#\thttp://example.org\t[2010]\t\r\n1\tFC\tB-ORG\tO\r\n2\tBonn\tI-ORG\tB-LOC\r\n3\t#\tO\tO\r\n",
        "[O FC [L Bonn]] #")]
    [InlineData("# text = Hi, Ann!\n1\tHi\tO\t-\t-\n2\t,\tO\n3\tAnn\tB-PER\t-\tx\n4\t!\tB-O\t-\t-", "Hi, [P Ann]!")]
    [InlineData("在 O\n北 B-LOC\n京 M-LOC\n市 E-LOC\n2 O\n0 O\n", "在[L 北京市]20")]
    [InlineData("UBND O+B-ORG\nTP B-LOC+I-ORG\nHuế I-LOC+I-ORG\n# O+O\n", "[O UBND [L TP Huế]] #")]
    [InlineData("word\ttag\nAn\tU-PER\nLê\tB-PER\nBa\tL-PER\n", "[P An] [P Lê Ba]")]
    [InlineData("{\"id\": 1, \"text\": \"\\ud83d\\ude00 An\", \"label\": [[2, 4, \"PER\"]]}", "😀 [P An]")]
    [InlineData(
        "{\"text\": \"😀 An\", \"entities\": [{\"start_offset\": 2, \"end_offset\": 4, \"label\": \"PER\"}]}\r\n\r\n",
        "😀 [P An]")]
    [InlineData("{\"text\": \"<p> An\", \"spans\": [{\"start\": 4, \"end\": 6, \"label\": \"PER\"}]}", "&lt;p> [P An]")]
    public void The_format_is_recognised_from_the_content(string content, string expected)
    {
        _folder.Write("in/data.txt", content);
        Assert.Equal(0, _folder.Run("convert ~/in --to enamex --out ~/out").Status);
        Assert.Equal(
            System.Text.RegularExpressions.Regex.Replace(Tags(expected), "(?<=\"(PER|LOC|ORG))[A-Z]+", ""),
            _folder.Read("out/data.muc").TrimEnd('\n'));
    }

    [Fact]
    public void From_overrides_what_the_content_suggests()
    {
        _folder.Write("a.txt", "nhóm O\n");
        _folder.Run("convert ~/a.txt --from enamex --to jsonl --out ~/out");
        Assert.Equal("nhóm O\n", JsonElement.Parse(_folder.Read("out/a.jsonl")).GetProperty("text").GetString());
    }

    [Fact]
    public void Offsets_are_written_as_each_tool_counts_them()
    {
        _folder.Write("a.muc", Tags("😀 [P An\r\nBa]"));
        _folder.Run("convert ~/a.muc --to brat --out ~/out");
        _folder.Run("convert ~/a.muc --to doccano --out ~/out");
        Assert.Equal("T1\tPERSON 2 4;6 8\tAn Ba\n", _folder.Read("out/a.ann"));
        Assert.Equal("[[3,9,\"PERSON\"]]", JsonElement.Parse(_folder.Read("out/a.jsonl")).GetProperty("label").GetRawText());
    }

    [Fact]
    public void Several_documents_stay_apart()
    {
        const string records =
            "{\"text\":\"An\",\"spans\":[{\"start\":0,\"end\":2,\"label\":\"PER\"}]}\n{\"text\":\"a\\nb\\n\",\"spans\":[]}\n";
        _folder.Write("in/a.jsonl", records);
        _folder.Run("convert ~/in --to enamex --out ~/there");
        _folder.Run("convert ~/there --to jsonl --out ~/back");
        Assert.Equal(records, _folder.Read("back/a.jsonl"));
    }

    [Fact]
    public void What_a_target_cannot_hold_is_reported_with_its_place()
    {
        _folder.Write("in/a.txt", "x\nLê Hà và Nội\n");
        _folder.Write("in/a.ann", "T1\tPER 2 7\tLê Hà\nT2\tLOC 5 10\tHà và\nT3\tLOC 5 7;11 14\tHà Nội\nR1\tAt Arg1:T1 Arg2:T2\n");
        _folder.Write("in/b.muc", Tags("[O a [O b <ENAMEX TYPE=\"LOC\" ID=\"1\">c]]]"));
        var (status, errors) = Outcome("convert ~/in --to conll --levels 2 --out ~/out");
        Assert.Equal(1, status);
        Assert.Contains("a.txt:2:4: left out LOC \"Hà và\": it crosses", errors, StringComparison.Ordinal);
        Assert.Contains("a.ann:3: left out LOC \"Hà Nội\": it is discontinuous", errors, StringComparison.Ordinal);
        Assert.Contains("a.ann:4: left out relations", errors, StringComparison.Ordinal);
        Assert.Contains("left out LOC \"c\": it is at level 3", errors, StringComparison.Ordinal);
        Assert.Contains("left out the attributes", errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.conll", "O a\nB-PER b\nc\nO d\nO e\n", "a.conll:3: \"c\" has no token")]
    [InlineData("a.jsonl", "{\"text\": \"a\"}\n{\"text\": \n", "a.jsonl:2: this line is not valid JSON")]
    [InlineData(
        "a.jsonl",
        "{\"text\": \"😀\", \"label\": [[0, 3, \"X\"]]}",
        "a.jsonl:1: the span [0, 3, \"X\"] does not lie within")]
    [InlineData("b.ann", "T1\tPER 0 2\tBa\n", "b.ann:1: the text at its offsets is not \"Ba\"")]
    public void A_bad_line_is_named(string name, string content, string message)
    {
        _folder.Write("b.txt", "An");
        _folder.Run($"convert {_folder.Write(name, content)} --to enamex --out ~/out").AssertFails(message);
    }

    [Theory]
    [InlineData("conll", "a.conll", 5, 1)]
    [InlineData("jsonl", "a.jsonl", 1, 22)]
    [InlineData("brat", "a.txt", 1, 12)]
    public void Check_points_into_the_file_of_any_format(string target, string name, int line, int column)
    {
        _folder.Write("in/a.muc", Tags("Tôi\tsống ở [P Hà Nội]."));
        _folder.Run($"convert ~/in --to {target} --out ~/out");
        var finding = Assert.Single(_folder.Run("check ~/out --format json").Findings);
        Assert.Equal((line, column), (finding.GetProperty("line").GetInt32(), finding.GetProperty("column").GetInt32()));
        Assert.Equal(_folder[$"out/{name}"], finding.GetProperty("path").GetString());
    }

    [Fact]
    public void Train_reads_another_format_directly()
    {
        _folder.Write("in/a.muc", ToyCorpus.Text(150, seed: 1));
        _folder.Write("test.muc", ToyCorpus.Text(30, seed: 2));
        _folder.Run("convert ~/in --to conll --out ~/conll");
        _folder.Run("train ~/conll --out ~/m.nerlsp");
        Assert.Equal(1, _folder.Run("eval ~/test.muc --model ~/m.nerlsp --format json").Json.GetProperty("f1").GetDouble());
    }

    private (int, string) Outcome(string arguments) =>
        _folder.Run(arguments) is var result ? (result.Status, result.Errors) : default;
}
