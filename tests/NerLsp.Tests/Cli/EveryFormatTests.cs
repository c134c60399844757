using NerLsp.Cli.Output;
using NerLsp.Corpus.Text;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Tests.Cli;

public sealed class EveryFormatTests : IDisposable
{
    private readonly TestFolder _folder = new();

    public static TheoryData<string> OtherFormats => ["conll", "conll-joint", "jsonl", "doccano", "brat"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(OtherFormats))]
    public void The_findings_are_those_of_ENAMEX(string format)
    {
        var expected = FindingsIn("enamex");

        Assert.Equal(expected, FindingsIn(format));
        Assert.Contains(expected, finding => finding.Contains("is ORG in 5 of 5 other places", StringComparison.Ordinal));
        Assert.Contains(
            expected, finding => finding.Contains("\"Canada\" is tagged PER, but looks like LOC", StringComparison.Ordinal));
        Assert.Contains(expected, finding => finding.StartsWith("missing-entity hint", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("check ~/@ --fix --min-confidence 0.5")]
    [InlineData("tag ~/@ --in-place")]
    public void A_write_makes_the_same_changes_in_every_format(string command)
    {
        foreach (var format in (string[])["enamex", "conll", "conll-joint", "jsonl", "doccano", "brat"])
        {
            FourFormats.Write(format, _folder[format]);
            Assert.NotEqual(2, _folder.Run(command.Replace("@", format, StringComparison.Ordinal)).Status);
            Assert.Equal(EntitiesIn("enamex"), EntitiesIn(format));
        }

        Assert.Contains("Đà Nẵng LOC", EntitiesIn("enamex"));
    }

    [Theory]
    [MemberData(nameof(OtherFormats))]
    public void A_SARIF_fix_applies_to_the_file_that_it_names(string format)
    {
        FourFormats.Write(format, _folder[format]);
        var result = _folder.Run($"check ~/{format} --format sarif").Json.GetProperty("runs")[0].GetProperty("results")[0];
        var change = result.GetProperty("fixes")[0].GetProperty("artifactChanges")[0];
        var path = new Uri(change.GetProperty("artifactLocation").GetProperty("uri").GetString()!).LocalPath;

        var lines = File.ReadAllText(path).Split('\n');
        foreach (var replacement in change.GetProperty("replacements").EnumerateArray().Reverse())
        {
            int At(string key) => replacement.GetProperty("deletedRegion").GetProperty(key).GetInt32() - 1;
            var inserted = replacement.GetProperty("insertedContent").GetProperty("text").GetString();
            lines[At("startLine")] =
                lines[At("startLine")][..At("startColumn")] + inserted + lines[At("endLine")][At("endColumn")..];
        }

        File.WriteAllText(path, string.Join('\n', lines));
        Assert.Equal("Hà Nội LOC", EntitiesIn(format)[0]);
    }

    [Fact]
    public void Tagging_brat_into_a_folder_writes_the_pair_and_leaves_the_input()
    {
        _folder.Write("in/a.txt", "Tôi sống ở Hà Nội.");
        _folder.Write("in/a.ann", "");

        _folder.Run("tag ~/in --out ~/out");

        Assert.Equal(
            ("Tôi sống ở Hà Nội.", "T1\tLOCATION 11 17\tHà Nội\n"), (_folder.Read("out/a.txt"), _folder.Read("out/a.ann")));
        Assert.Equal("", _folder.Read("in/a.ann"));
    }

    [Fact]
    public void Fixing_leaves_a_brat_entity_that_something_refers_to_and_says_what()
    {
        const string entities = "T1\tLOC 20 26\tHà Nội\nT2\tORG 27 32\tđã về\n";
        _folder.Write("a.txt", "Hôm qua người dân ở Hà Nội đã về.");
        _folder.Write("a.ann", $"{entities}R1\tIn Arg1:T2 Arg2:T1\n");

        _folder.Write("nerlsp.json", """{ "fixThreshold": 0.3 }""");

        var left = _folder.Run("check ~ --fix --format json");

        Assert.Contains(
            "R1 (In) refers to it", Assert.Single(left.Findings).GetProperty("message").GetString(), StringComparison.Ordinal);
        Assert.StartsWith(entities, _folder.Read("a.ann"), StringComparison.Ordinal);
        _folder.Write("a.ann", entities);
        _folder.Run("check ~ --fix");
        Assert.Equal("T1\tLOC 20 26\tHà Nội\n", _folder.Read("a.ann"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_file_that_is_named_alone_has_the_conventions_of_its_corpus(bool isMarked)
    {
        if (isMarked) _folder.Write("nerlsp.json", "{}");
        var flat = Fixture.Tags("Ông [P Nguyễn Văn An] đến Hà Nội và làm việc tại [O Ủy ban nhân dân tỉnh Quảng Nam].\n");
        _folder.Write("one/a.muc", flat);
        _folder.Write(
            isMarked ? "two/b.muc" : "one/b.muc",
            string.Concat(Enumerable.Range(1900, 120).Select(year => $"Năm {year}: {flat}")));

        var alone = _folder.Run("check ~/one/a.muc --fix --min-confidence 0.5 --format json");

        Assert.Equal(flat, _folder.Read("one/a.muc"));
        Assert.All(alone.Findings, finding => Assert.Equal("hint", finding.GetProperty("severity").GetString()));
        File.Delete(_folder[isMarked ? "two/b.muc" : "one/b.muc"]);
        _folder.Run("check ~/one/a.muc --fix --min-confidence 0.5");
        Assert.Contains("LOCATION", _folder.Read("one/a.muc"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_document_has_the_language_of_most_of_its_text_and_not_of_its_start()
    {
        var english = string.Concat(
            Enumerable.Range(0, 50)
                .Select(number => $"They said that it was time {number} that this has been done with their help.\n"));
        var vietnamese = string.Concat(
            Enumerable.Range(0, 400).Select(day => $"Ngày {day}, chúng tôi đã làm việc rất nhiều ở nhà.\n"));
        _folder.Write("a.muc", english + vietnamese + Fixture.Tags("Tôi sống ở [P Hà Nội] từ nhỏ.\n"));

        Assert.Equal(_folder.Run("check ~ --model vi").Output, _folder.Run("check ~").Output);
        Assert.Contains("looks like LOCATION", _folder.Run("check ~").Output, StringComparison.Ordinal);
    }

    private List<string> FindingsIn(string format)
    {
        FourFormats.Write(format, _folder[format]);
        string[] fields = ["code", "severity", "confidence", "message"];
        var findings = _folder.Run($"check ~/{format} --format json --min-confidence 0.05").Findings;
        return [.. findings.Select(finding => string.Join(' ', fields.Select(field => finding.GetProperty(field))))];
    }

    /// <summary>Types are shortened, since a file with no tags has no spelling of its own.</summary>
    private List<string> EntitiesIn(string format)
    {
        var inputs = new InputFiles(new Terminal(Stream.Null, Stream.Null, Stream.Null));
        var documents = inputs.Find([_folder[format]]).SelectMany(file => inputs.Read(file));
        return [.. documents.SelectMany(document => document.Entities, (document, entity) => $"{entity.Range.In(document.Text)} {entity.Type[..3]}")];
    }
}
