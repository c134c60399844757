using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Finds the <c>&lt;DOC&gt;</c> elements of a file.</summary>
internal static class DocumentElements
{
    public static bool IsDocumentTag(Markup markup) =>
        markup.Tag.IsStructure && markup.Tag.Name.Equals("DOC", StringComparison.OrdinalIgnoreCase);

    /// <summary>The plain text of each document. There is at least one.</summary>
    public static List<TextRange> RangesIn(EnamexDocument document)
    {
        var text = document.Plain.Text;
        List<int> edges = [0, .. document.Markup.Where(IsDocumentTag).Select(markup => markup.PlainOffset), text.Length];
        if (edges.Count == 2 || string.IsNullOrWhiteSpace(text)) return [new(0, text.Length)];

        var stretches = edges.Zip(edges.Skip(1), TextRange.Between).Index();
        return [.. stretches.Where(stretch => !stretch.Item.In(text).IsWhiteSpace()).Select(WithoutOwnLineEnds)];

        // The line ends beside the two tags belong to the tags.
        TextRange WithoutOwnLineEnds((int Number, TextRange Range) stretch)
        {
            var words = stretch.Range.In(text);
            var before = stretch.Number == 0 ? 0 : words.StartsWith("\r\n") ? 2 : words.StartsWith('\n') ? 1 : 0;
            var after = stretch.Number == edges.Count - 2 ? 0 : words.EndsWith("\r\n") ? 2 : words.EndsWith('\n') ? 1 : 0;
            return new(stretch.Range.Start + before, stretch.Range.End - after);
        }
    }

    /// <summary>The file offset of the first document tag at or after a plain offset.</summary>
    public static int EndAfter(EnamexDocument document, int plainOffset) => document.Markup
        .Skip(document.Markup.FirstAtLeast(plainOffset, markup => markup.PlainOffset))
        .First(IsDocumentTag)
        .Start;
}
