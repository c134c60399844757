using CsCheck;
using NerLsp.Corpus.Text;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Corpus;

public class TextEditTests
{
    [Fact]
    public void Composed_edits_do_what_the_two_do_in_turn() => Seeded.ForAll(Gen.Int, 2000, seed =>
    {
        var random = new Random(seed);
        const string text = "abcdefghijklmnopqrstuvwxyz";
        var first = RandomEdits(text, random);
        var between = TextEdit.Apply(text, first);
        var second = RandomEdits(between, random);

        var composed = TextEdit.Compose(first, between, second);

        Assert.Equal(TextEdit.Apply(between, second), TextEdit.Apply(text, composed));
    });

    private static List<TextEdit> RandomEdits(string text, Random random)
    {
        var edges = Enumerable.Range(0, 2 * random.Next(4)).Select(_ => random.Next(text.Length + 1)).Order();
        return TextEdit.Normalize(
            edges.Chunk(2).Select(edge => new TextEdit(new(edge[0], edge[1]), new string('#', random.Next(4)))));
    }
}
