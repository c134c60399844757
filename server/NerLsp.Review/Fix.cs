using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;

namespace NerLsp.Review;

/// <param name="Edits">Sorted and apart from each other. They change markup only.</param>
internal sealed record Fix(string Title, IReadOnlyList<TextEdit> Edits)
{
    /// <summary>It is one of several choices with nothing to tell between them, so only a person may apply it.</summary>
    public bool NeedsPerson { get; init; }

    public TextRange Extent => new(Edits[0].Range.Start, Edits[^1].Range.End);

    public TextEdit AsOneEdit(string text) =>
        new(
            Extent,
            TextEdit.Apply(
                Extent.In(text).ToString(), Edits.Select(edit => edit with { Range = edit.Range.Shift(-Extent.Start) })));

    public static Fix Of(string title, params IEnumerable<TextEdit> edits) => new(title, TextEdit.Normalize(edits));

    /// <returns>Null if the document has no room for the change.</returns>
    public static Fix? Of(string title, EnamexDocument document, TagChange change) =>
        TagEditor.EditsFor(document, change) is { Count: > 0 } edits ? new(title, edits) : null;
}
