using System.Text;
using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Corpus;

public class ParserTests
{
    [Fact]
    public void Levels_count_from_the_inside()
    {
        var file = Fixture.Read(Fixture.Tags("[O Khoa Toán [O ĐHQG [L Hà Nội]] ở [L Huế]] và [P Nam]"));
        var passage = Assert.Single(file.Passages);
        Assert.Equal("Khoa Toán ĐHQG Hà Nội ở Huế và Nam", passage.Text);
        Assert.Equal([3, 2, 1, 1, 1], passage.Entities.Select(entity => entity.Level));
        Assert.Same(passage.Entities[0], passage.Entities[3].Parent);
        Assert.Empty(file.Faults);
    }

    [Fact]
    public void Any_depth_parses_without_recursion()
    {
        var text = Fixture.Tags(string.Concat(Enumerable.Repeat("[O a ", 50_000)) + "b" + new string(']', 50_000));
        var file = new EnamexFile(new EnamexFormat(), new("deep", text), TypeNames.Default, setting: null);
        Assert.Equal(50_000, file.Passages[0].Entities[0].Level);
    }

    [Fact]
    public void Printing_the_tree_of_any_text_gives_the_text_back() => Seeded.ForAll(Texts.Any, 3000, text =>
    {
        var document = EnamexDocument.Parse(text);
        var pieces = document.Markup.Select(markup => (markup.Start, markup.Tag.Text))
            .Concat(document.Plain.Runs.Select(run =>
                (run.Source.Start, Text: (run.IsLiteral ? run.Plain.In(document.Plain.Text) : run.Source.In(text)).ToString())));
        Assert.Equal(
            text,
            pieces.OrderBy(piece => piece.Start)
                .Aggregate(new StringBuilder(), (printed, piece) => printed.Append(piece.Text))
                .ToString());
        Assert.All(
            document.Entities,
            entity => Assert.True(entity.Parent is null
                || (entity.Parent.Source.Contains(entity.Source) && entity.Parent.Span.Contains(entity.Span))));
        Assert.DoesNotContain(document.Entities, entity => document.Entities.Any(other => other.Source.Crosses(entity.Source)));
    });

    [Fact]
    public void Plain_offsets_map_to_the_file_and_back() => Seeded.ForAll(Texts.Any, 500, text =>
    {
        var plain = EnamexDocument.Parse(text).Plain;
        for (var offset = 0; offset < plain.Text.Length; offset++)
        {
            var source = plain.ToSource(new(offset, offset + 1));
            Assert.True(text[source.Start] == plain.Text[offset] || text[source.Start] == '&');
            Assert.Equal(offset, plain.ToPlain(source.Start));
        }
    });

    [Theory]
    [InlineData("a\nb\r\nc\rd", 7, 3, 0)]
    [InlineData("a\r\n😀b", 5, 1, 2)]
    [InlineData("a\n", 2, 1, 0)]
    public void Lines_end_in_LF_CRLF_or_CR(string text, int offset, int line, int column)
    {
        var lines = new LineMap(text);
        Assert.Equal((line, column), lines.PositionOf(offset));
        Assert.Equal(offset, lines.OffsetOf(line, column));
        Assert.Equal(1, lines.OffsetOf(0, 99));
    }
}
