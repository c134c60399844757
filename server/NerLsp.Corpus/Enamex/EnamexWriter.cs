using System.Text;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Writes documents as a new ENAMEX file.</summary>
internal static class EnamexWriter
{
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
            else if (!TagPairing.WouldPairAround(text))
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
        var output = new StringBuilder();
        var openEnds = new Stack<int>();
        var written = 0;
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
}
