using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>Some words of a passage.</summary>
internal readonly record struct Place(Passage Passage, TextRange Span)
{
    public ReadOnlySpan<char> Words => Span.In(Passage.Text);

    public string Quoted => Excerpt.Quoted(Words);
}

/// <summary>What stands at an offset of a file.</summary>
/// <param name="Offset">In the passage.</param>
/// <param name="InFile">The offset in the file, moved onto the words where the cursor is in another column or in a span.</param>
/// <param name="Entity">The innermost one there.</param>
/// <param name="IsOnMarkup">The cursor is on that entity's tag, not on its words.</param>
internal readonly record struct Cursor(Passage Passage, int Offset, int InFile, Entity? Entity, bool IsOnMarkup = false);

/// <summary>Where an entity shows in its file.</summary>
/// <param name="Open">The tag before its words. It is empty in a format that has none.</param>
/// <param name="Words">One range, or one for each word where other columns stand between them.</param>
/// <param name="Types">Each place where the file shows its type.</param>
internal sealed record EntityMarkup(FileRange Open, FileRange Close, FileRange[] Words, FileRange[] Types)
{
    public FileRange Whole => Open.Union(Close);

    public FileRange Inside => new(Open.End, Close.Start);

    public static EntityMarkup WithoutTags(FileRange[] words, FileRange[] types) =>
        new(FileRange.At(words[0].Start), FileRange.At(words[^1].End), words, types);
}
