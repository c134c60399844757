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

        var stretches = edges.Zip(edges.Skip(1), TextRange.Between);
        return [.. stretches.Where(range => !range.In(text).IsWhiteSpace()).Select(WithoutOwnLineEnds)];

        // The line ends beside the two tags belong to the tags.
        TextRange WithoutOwnLineEnds(TextRange range) => new(
            range.Start + (range.In(text).StartsWith("\r\n") ? 2 : range.In(text).StartsWith('\n') ? 1 : 0),
            range.End - (range.In(text).EndsWith("\r\n") ? 2 : range.In(text).EndsWith('\n') ? 1 : 0));
    }

    /// <summary>The file offset of the first document tag at or after a plain offset.</summary>
    public static int EndAfter(EnamexDocument document, int plainOffset) => document.Markup
        .Skip(document.Markup.FirstAtLeast(plainOffset, markup => markup.PlainOffset))
        .First(IsDocumentTag)
        .Start;
}
