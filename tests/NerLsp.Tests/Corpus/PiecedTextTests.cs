using CsCheck;
using NerLsp.Corpus.Text;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Corpus;

public class PiecedTextTests
{
    private static readonly Gen<string> Text = Texts.OneOf("a", "bc.", "\n", "\r\n", "\r", "\n\n", "é").Array[0, 30]
        .Select(string.Concat);

    [Fact]
    public void After_any_edits_it_has_the_text_and_the_lines_of_a_string() =>
        Seeded.ForAll(Gen.Select(Text, Gen.Select(Gen.Double.Unit, Gen.Int[0, 12], Text, Gen.Bool).Array[6]), 300, sample =>
        {
            var text = sample.Item1;
            var pieces = new PiecedText(text, new(Usual: 3, Longest: 8));
            foreach (var (where, removed, inserted, isSentWhole) in sample.Item2)
            {
                var start = (int)(where * text.Length);
                TextEdit[] edits = [new(new(start, Math.Min(text.Length, start + removed)), inserted)];
                text = TextEdit.Apply(text, edits);
                pieces = isSentWhole ? pieces.ReplacedBy(text) : pieces.With(edits);

                var lines = new LineMap(text);
                var numbers = Enumerable.Range(0, lines.Count);
                Assert.Equal(text, pieces.ToString());
                Assert.All(pieces.Pieces.SkipLast(1), piece => Assert.EndsWith("\n", piece.Text, StringComparison.Ordinal));
                Assert.Equal(numbers.Select(line => lines[line]), Enumerable.Range(0, pieces.Count).Select(line => pieces[line]));
                Assert.All(Enumerable.Range(0, text.Length + 1), offset =>
                    Assert.Equal(lines.PositionOf(offset), pieces.PositionOf(offset)));
                Assert.All(Enumerable.Range(-1, lines.Count + 2), line =>
                    Assert.Equal(lines.OffsetOf(line, 2), pieces.OffsetOf(line, 2)));
            }
        });
}
