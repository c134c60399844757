using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Annotation that a file has in a form which would pass for text or structure.</summary>
internal static class UnreadMarkup
{
    /// <returns>A clause that names the form, or null if the file has entities or is prose.</returns>
    public static string? In(EnamexFile file)
    {
        var document = file.Document;

        if (IsQuotedInCells(file.Content))
            return "it is a table with ENAMEX in quoted cells; save that column as text";
        if (document.Markup.Any(markup => !markup.Tag.IsStructure)) return null;
        if (UnreadForms.Of(file.Content.Sample) is { } form) return $"{form}; if it is plain text, use --from enamex";

        return ElementAroundAName(document) is { } name
            ? $"elements such as <{Excerpt.Of(name)}> seem to be entities; "
                + "list them as \"types\" in nerlsp.json, or else use --from enamex"
            : null;
    }

    /// <summary>A spreadsheet has doubled the quotes, and a repair would break its cells.</summary>
    public static bool IsQuotedInCells(FileContent content) =>
        FileNames.EndingOf(content.Name) is ".csv" or ".tsv"
            && content.Sample.Contains("TYPE=\"\"", StringComparison.OrdinalIgnoreCase);

    public static string? ElementAroundAName(EnamexDocument document) =>
        (document.Dialect == InlineDialect.Enamex ? document.Markup.Zip(document.Markup.Skip(1)) : [])
            .Where(pair => HoldsAName(document, pair.First, pair.Second))
            .Select(pair => pair.First.Tag.Name)
            .FirstOrDefault();

    /// <summary>An element in capitals around a few words, in the middle of a sentence.</summary>
    private static bool HoldsAName(EnamexDocument document, Markup open, Markup close) =>
        open.Tag is { Role: TagRole.Inline, Name: { Length: > 2 } name, Text: [_, not '/', ..] }
        && !name.Any(char.IsLower)
        && name is not ("FONT" or "SPAN" or "STRONG" or "SUP" or "SUB" or "CODE" or "CITE")
        && close.Tag.Text == $"</{name}>"
        && close.Start - open.End is > 0 and < 80
        && (
            document.Source.AsSpan(close.End) is [' ', >= 'a' and <= 'z', ..]
                || document.Source.AsSpan(0, open.Start) is [.., >= 'a' and <= 'z', ' ']);
}
