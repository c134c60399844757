using System.Text;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Formats;

/// <summary>ENAMEX as one format among others. <c>&lt;DOC&gt;</c> elements keep several documents apart in one file.</summary>
internal static class EnamexFormat
{
    public static List<AnnotatedText> Read(string name, EnamexDocument document, Action<Loss> report)
    {
        var lines = new Lazy<LineMap>(() => new(document.Source));
        ReportLosses(name, document, lines, report);
        var (plain, spans) = (document.Plain, document.Spans());
        return DocumentRanges(document)
            .ConvertAll(range => new AnnotatedText(
                name,
                range.In(plain.Text).ToString(),
                [
                    .. Within(spans, range, span => span.Range.Start)
                        .Select(span => span with { Range = span.Range.Shift(-range.Start) }),
                ],
                [.. Within(plain.Breaks, range, offset => offset).Select(offset => offset - range.Start)])
            {
                Locate = inner => Region.Of(lines.Value, plain.ToSource(inner.Shift(range.Start))),
            });
    }

    public static string Write(IReadOnlyList<AnnotatedText> documents, Action<Loss> report) => documents is [var only]
        ? Write(only, report)
        : string.Concat(documents.Select(document => $"<DOC>\n{Write(document, report)}\n</DOC>\n"));

    public static string Write(AnnotatedText document, Action<Loss> report)
    {
        var entities = new List<EntitySpan>();
        foreach (var entity in document.NestedEntities(report))
        {
            var text = entity.Range.In(document.Text);
            if (!TypeNames.CanBeWritten(entity.Type)) report(document.Lost(entity, "its type cannot stand in a tag"));
            else if (text.ContainsAny('\r', '\n') && !TagPairing.CanBeOneEntity(text))
                report(document.Lost(entity, "a tag cannot run over the end of a paragraph"));
            else entities.Add(entity);
        }

        // Bare & and < are text, so they are escaped only in a document where one would read as markup.
        var bare = Write(document.Text, entities, escapes: false);
        var readsBack = !document.Text.AsSpan().ContainsAny('<', '&') || EnamexDocument.Parse(bare).Plain.Text == document.Text;
        return readsBack && !document.Text.Contains("<!", StringComparison.Ordinal)
            ? bare
            : Write(document.Text, entities, escapes: true);
    }

    private static string Write(string text, List<EntitySpan> entities, bool escapes)
    {
        var (output, openEnds, written) = (new StringBuilder(), new Stack<int>(), 0);
        foreach (var entity in entities)
        {
            AdvanceTo(entity.Range.Start);
            output.Append("<ENAMEX TYPE=\"").Append(entity.Type).Append("\">");
            openEnds.Push(entity.Range.End);
        }

        AdvanceTo(text.Length);
        return output.ToString();

        void AdvanceTo(int offset)
        {
            while (openEnds.TryPeek(out var end) && end <= offset) CopyTo(openEnds.Pop()).Append("</ENAMEX>");
            CopyTo(offset);
        }

        StringBuilder CopyTo(int offset)
        {
            var piece = text[written..offset];
            written = offset;
            return output.Append(escapes
                ? piece.Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal)
                : piece);
        }
    }

    private static IEnumerable<T> Within<T>(IReadOnlyList<T> sorted, TextRange range, Func<T, int> offsetOf) =>
        Enumerable.Range(0, sorted.FirstAtLeast(range.End, offsetOf))
            .Skip(sorted.FirstAtLeast(range.Start, offsetOf)).Select(index => sorted[index]);

    private static bool IsDocumentTag(Markup markup) =>
        markup.Tag.IsStructure && markup.Tag.Name.Equals("DOC", StringComparison.OrdinalIgnoreCase);

    private static List<TextRange> DocumentRanges(EnamexDocument document)
    {
        var text = document.Plain.Text;
        var edges = document.Markup.Where(IsDocumentTag)
            .Select(markup => markup.PlainOffset)
            .Prepend(0)
            .Append(text.Length)
            .ToList();
        if (edges.Count == 2) return [new(0, text.Length)];
        return [.. edges.Zip(edges.Skip(1), (start, end) => new TextRange(start, end))
            .Where(range => !range.In(text).IsWhiteSpace()).Select(WithoutOwnLineEnds)];

        // The line ends beside the two tags belong to the tags.
        TextRange WithoutOwnLineEnds(TextRange range) => new(
            range.Start + (range.In(text).StartsWith("\r\n") ? 2 : range.In(text).StartsWith('\n') ? 1 : 0),
            range.End - (range.In(text).EndsWith("\r\n") ? 2 : range.In(text).EndsWith('\n') ? 1 : 0));
    }

    private static void ReportLosses(string name, EnamexDocument document, Lazy<LineMap> lines, Action<Loss> report)
    {
        foreach (var fault in document.Faults)
        {
            if (fault is SyntaxFault.Unclosed or SyntaxFault.Stray or SyntaxFault.Crossing or SyntaxFault.Empty
                or SyntaxFault.Malformed { Entity.Type: "" })
                report(new(
                    Where(fault.At),
                    $"left out the broken tag {Excerpt.Of(fault.At.Tag.Text)}; nerlsp check can repair it",
                    IsEntity: true));
        }

        if (document.Markup.FirstOrDefault(markup => markup.Tag.HasOtherAttributes) is { Tag: not null } attributed)
            report(new(
                Where(attributed), "left out the attributes other than the type, here and in later tags", IsEntity: false));
        if (document.Markup.FirstOrDefault(IsLostStructure) is { Tag: not null } other)
            report(new(
                Where(other), $"left out {Excerpt.Of(other.Tag.Text)} and all other markup that is no entity", IsEntity: false));

        // Only a bare <DOC> or </DOC> is carried over.
        static bool IsLostStructure(Markup markup) =>
            markup.Tag.IsStructure && !(IsDocumentTag(markup) && markup.Tag.Text.Length <= "</DOC>".Length);

        string Where(Markup markup) => $"{name}:{Region.Of(lines.Value, markup.Range)}";
    }
}
