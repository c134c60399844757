using NerLsp.Tests.Support;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

/// <summary>A file is read as what it is, or refused. It is never taken for something else in silence.</summary>
public sealed class RecognitionTests : IDisposable
{
    private const string Record = """{"text": "ở \"Huế\", [a]", "spans": [{"start": 3, "end": 6, "label": "LOCATION"}]}""";

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData($"[{Record}]")]
    [InlineData($"[\r\n  {Record}\r\n]\r\n")]
    public void An_array_of_records_is_read(string text)
    {
        _folder.Write("in/a.json", text);
        _folder.Write("in/package.json", "{\n  \"help\": { \"text\": \"Huế\" }\n}");
        Assert.Equal(0, Convert().Status);
        Assert.Equal(Tags("ở \"[L Huế]\", ") + "[a]", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder["out"]))));
    }

    [Theory]
    [InlineData("a.txt", $"# exported\n{Record}", "a.txt:1: this line is not valid JSON")]
    [InlineData("a.jsonl", $"```json\n{Record}\n```", "a.jsonl:1: this line is not valid JSON")]
    [InlineData("a.jsonl", $"Records:\n{Record}", "a.jsonl:1: this line is not valid JSON")]
    [InlineData("a.jsonl", $"{{\"id\": 1}}\n{Record}", "a.jsonl:1: the record has no \"text\"")]
    [InlineData("a.jsonl", $"[{Record},\n{Record}", "does not end where the file ends")]
    [InlineData("a.jsonl", $"[{Record}]\n[{Record}]", "does not end where the file ends")]
    [InlineData("a.jsonl", "{\"text\": \"Hue\u0302\u0301\", \"label\": [[0, 4, \"L\"]]}", "splits a letter from its accent")]
    [InlineData("a.ann", "T1\tLOC 0 3\tHuế\n", "a.txt: no such file")]
    public void What_cannot_be_read_is_refused(string name, string text, string message)
    {
        _folder.Write($"in/{name}", text);
        Convert().AssertFails(message);
    }

    [Theory]
    [InlineData("Tôi\tO\nở\tO\nHà\tO\nNội\tO\n", "Tôi\tO\nở\tO\nHà\tB-LOCATION\nNội\tI-LOCATION\n")]
    [InlineData("""{"text":"Tôi ở Huế","label":[]}""", """{"text":"Tôi ở Huế","label":[[6,9,"LOCATION"]]}""")]
    public void The_standard_input_is_tagged_in_its_own_format(string text, string tagged) =>
        Assert.Equal(tagged, _folder.Run("tag - --model vi", text).Output);

    [Theory]
    [InlineData("Máy bay B-52 đã rơi")]
    [InlineData("Tôi có nhóm máu O")]
    [InlineData("# tin\n{trời mưa}")]
    public void Prose_is_not_taken_for_columns_or_records(string text)
    {
        _folder.Write("in/a.txt", text);
        Assert.Equal(0, Convert().Status);
        Assert.Equal(text, _folder.Read("out/a.muc"));
    }

    [Fact]
    public void Spans_under_an_unknown_key_are_read_once_it_is_named_and_else_count_as_lost()
    {
        var other = Record.Replace("spans", "ents", StringComparison.Ordinal);
        _folder.Write("in/a.jsonl", $"{other}\n{Record}");
        Assert.Equal(1, Convert().Status);

        _folder.Write("in/a.jsonl", other);
        Assert.Equal(0, _folder.Run("convert ~/in --to jsonl --column ents --out ~/out").Status);
        Assert.Equal(["LOCATION Huế"], _folder.EntitiesIn("out/a.jsonl"));
    }

    [Theory]
    [InlineData("\0Hôm nay [P ].", 0)]
    [InlineData("Hôm nay [P ].", 500)]
    public void Stray_zeros_do_not_hide_a_corpus_file(string text, int zerosAtEnd)
    {
        _folder.Write("a.txt", Tags(text) + new string('\0', zerosAtEnd));
        Assert.Equal(["empty-entity"], _folder.Run("check ~ --format json --min-confidence 1").Codes);
    }

    [Fact]
    public void No_break_spaces_separate_the_fields_of_a_brat_line()
    {
        _folder.Write("in/a.txt", "ở Hà Nội");
        _folder.Write("in/a.ann", "T1\tLOCATION\u00A02\u00A08\tHà\u00A0Nội\n");
        Assert.Equal(0, Convert().Status);
        Assert.Equal(Tags("ở [L Hà Nội]"), _folder.Read("out/a.muc"));
    }

    private CommandResult Convert() => _folder.Run("convert ~/in --to enamex --out ~/out");
}
