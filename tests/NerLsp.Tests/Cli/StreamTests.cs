using System.IO.Pipelines;
using System.Text;
using NerLsp.Cli;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Editing;
using NerLsp.Tagging.Decoding;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Reviewing;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

public sealed class StreamTests : IDisposable
{
    private const string Sentence = "Chúng tôi sống ở Hà Nội từ năm ngoái.";
    private const string Rows = "Chúng\tO\ntôi\tO\nsống\tO\nở\tO\nHà\tO\nNội\tO\n.\tO\n\n";

    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData($"{Sentence}\n", $"{Sentence}\nHọ đến")]
    [InlineData("tôi sống ở Hà Nội từ năm ngoái\n", "họ đến Huế hôm qua\n")]
    [InlineData($"\uFEFF{Sentence}\r\n", $"{Sentence}\r\n")]
    [InlineData($"Vì 3 < 4 nên thế. {Sentence}\n", $"{Sentence}\n")]
    [InlineData($"<DOC>\n{Sentence}\n", $"{Sentence}\n</DOC>\n")]
    [InlineData($"Ông\tO\nLan\tS-PER\nnói\tO\n\n{Rows}", Rows)]
    [InlineData($$"""{"text":"{{Sentence}}","spans":[]}""" + "\n", $$"""{"text":"{{Sentence}}"}""" + "\n")]
    public async Task What_has_come_is_printed_before_the_stream_ends_and_as_in_a_file(string first, string rest)
    {
        var (input, output) = (new Pipe(), new Pipe());
        var terminal = new Terminal(input.Reader.AsStream(), output.Writer.AsStream(), Stream.Null);
        var run = Task.Run(() => NerLspCommand.Run(["tag", "-", "--model", "vi"], terminal));
        var expected = _folder.Run("tag - --model vi", first + rest).Bytes;
        var printed = new byte[expected.Length];
        var early = _folder.Run("tag - --model vi", first).Bytes.Length;

        await input.Writer.WriteAsync(Encoding.UTF8.GetBytes(first));
        await output.Reader.AsStream().ReadExactlyAsync(printed.AsMemory(..early)).AsTask().WaitAsync(TimeSpan.FromMinutes(1));
        await input.Writer.WriteAsync(Encoding.UTF8.GetBytes(rest));
        await input.Writer.CompleteAsync();
        Assert.Equal(0, await run);
        await output.Writer.CompleteAsync();
        var late = new MemoryStream();
        await output.Reader.CopyToAsync(late);

        Assert.Contains("LOC", Encoding.UTF8.GetString(expected), StringComparison.Ordinal);
        Assert.Equal(expected, printed.Take(early).Concat(late.ToArray()));
    }

    [Theory]
    [InlineData("Họ đến <ENAMEX TYPE=\"LOCATION\">TP.\n")]
    [InlineData("Họ đến.\n<!-- Hà Nội.\n")]
    [InlineData("Họ\tO\nđến\tO\nHà\tB-LOC\n")]
    [InlineData("<TEI><text><p>Họ đến <placeName>Huế</placeName>.\n")]
    public void A_stream_never_breaks_inside_markup_or_among_the_rows_of_a_sentence(string start) =>
        Assert.False(FormatTable.Recognize("-", start).MayBreakAfter(new("-", start), TypeNames.Default, evenInASentence: true));

    [Fact]
    public void A_long_stream_a_file_in_sections_and_one_passage_get_the_same_tags()
    {
        var lines = Enumerable.Range(0, 24_000).Select(number => $"Năm {number % 90} ông Lê Văn Tư đến Hà Nội và ở lại.\n");
        var text = string.Concat(lines);
        var file = Read(text);
        var tagger = new Tagger(Vietnamese);
        var expected = TextEdit.Apply(text, PreAnnotation.Plan(file, passage => tagger.Tag(passage.Text, passage.Breaks)).Edits);
        _folder.Write("a.txt", text);

        Assert.True(Encoding.UTF8.GetByteCount(text) > 1 << 20);
        Assert.True(expected == _folder.Run("tag ~/a.txt").Output);
        Assert.True(expected == _folder.Run("tag -", text).Output);
    }

    [Fact]
    public void No_name_runs_from_the_head_into_a_later_part()
    {
        const string head = "Chúng tôi đã sống rất lâu ở thành phố Hồ\n";
        const string part = "Chí Minh từ năm ngoái, rồi đến Huế.\n";
        var user = new Terminal(Stream.Null, Stream.Null, Stream.Null);
        var file = CorpusFile.Of(
            SourceFile.Read("-", new MemoryStream(Encoding.UTF8.GetBytes(head + part))), ReadingOptions.None);

        var tagged = new FileTagger(new(user), user, new("vi")).Tag(file, CorpusConfig.None, from: head.Length);

        Assert.StartsWith(head, tagged, StringComparison.Ordinal);
        Assert.Contains(">Huế<", tagged, StringComparison.Ordinal);
        Assert.Empty(Read(tagged).Faults);
    }

    [Fact]
    public void A_late_error_names_its_line_in_the_whole_stream()
    {
        var record = $$"""{"text":"x","spans":[],"note":"{{new string('a', 1000)}}"}""" + "\n";
        var result = _folder.Run("tag - --model vi", string.Concat(Enumerable.Repeat(record, 1500)) + "{broken\n");
        result.AssertFails("standard input:1501", "not valid JSON");
        Assert.EndsWith(record, result.Output, StringComparison.Ordinal);
    }
}
