using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>A fault in the markup, at the tag that shows it.</summary>
internal abstract record SyntaxFault(Markup At)
{
    /// <param name="Limit">The plain offset by which the tag has to close.</param>
    public sealed record Unclosed(Markup At, int Limit) : SyntaxFault(At);

    public sealed record Stray(Markup At) : SyntaxFault(At);

    /// <summary><paramref name="At"/> closes <paramref name="Open"/>, but only after the tag around it has closed.</summary>
    public sealed record Crossing(Markup At, Markup Open, Markup OuterClose) : SyntaxFault(At);

    public sealed record Malformed(Markup At, TagPair Pair, string Cause) : SyntaxFault(At);

    /// <param name="Close">Equals <paramref name="At"/> for a tag that closes itself.</param>
    public sealed record Empty(Markup At, Markup Close) : SyntaxFault(At);

    /// <param name="Before">The white space after the opening tag, in the file.</param>
    /// <param name="After">The white space before the closing tag, in the file.</param>
    public sealed record Padded(TagPair Pair, FileRange Before, FileRange After) : SyntaxFault(Pair.Open);

    /// <param name="Pair">The one of the two that says less.</param>
    public sealed record Duplicate(TagPair Pair) : SyntaxFault(Pair.Open);
}
