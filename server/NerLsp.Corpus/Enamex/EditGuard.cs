using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>
/// The last check on a fix: it parses the result. Taking a tag out of <c>&lt;&lt;X&gt;b&lt;/X&gt;&gt;</c> would make
/// markup of text, and no rule about tags alone foresees every such case.
/// </summary>
internal static class EditGuard
{
    // Checking only the surroundings keeps a fix for each finding of a large file linear.
    private const int Margin = 400;

    /// <summary>Whether the edits leave the text around them as it is, and break no tag.</summary>
    public static bool IsSafe(EnamexDocument document, IReadOnlyList<TextEdit> edits)
    {
        if (edits.Count == 0) return false;
        var window = new TextRange(
            OutsideMarkup(document, Math.Max(0, edits[0].Range.Start - Margin)).Start,
            OutsideMarkup(document, Math.Min(document.Source.Length, edits[^1].Range.End + Margin)).End);
        var text = window.In(document.Source).ToString();
        var before = window.Length == document.Source.Length ? document : EnamexDocument.Parse(text, document.Types);
        var edited = TextEdit.Apply(text, edits.Select(edit => edit with { Range = edit.Range.Shift(-window.Start) }));
        return IsSafe(before, EnamexDocument.Parse(edited, document.Types));
    }

    public static bool IsSafe(EnamexDocument before, EnamexDocument after) =>
        before.Plain.Text == after.Plain.Text && BrokenTags(after) <= BrokenTags(before)
        && Structure(before).SequenceEqual(Structure(after));

    private static TextRange OutsideMarkup(EnamexDocument document, int offset)
    {
        var index = document.Markup.FirstAtLeast(offset + 1, markup => markup.End);
        return index < document.Markup.Count && document.Markup[index].Start < offset
            ? document.Markup[index].Range
            : TextRange.At(offset);
    }

    private static IEnumerable<string> Structure(EnamexDocument document) =>
        document.Markup.Where(markup => markup.Tag.IsStructure).Select(markup => markup.Tag.Text);

    private static int BrokenTags(EnamexDocument document) => document.Faults.Count(fault =>
        fault is SyntaxFault.Unclosed or SyntaxFault.Stray or SyntaxFault.Crossing or SyntaxFault.Malformed or SyntaxFault.Empty);
}
