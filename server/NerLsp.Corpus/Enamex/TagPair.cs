using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>A pair of tags around some text.</summary>
internal sealed class TagPair(Markup open, Markup close, TextRange span)
{
    public Markup Open => open;

    public Markup Close => close;

    /// <summary>In the plain text, without white space at the edges.</summary>
    public TextRange Span => span;

    /// <summary>In the file, tags included.</summary>
    public FileRange Source => new(open.Start, close.End);

    /// <summary>As written, or empty when the tag has none.</summary>
    public string Type => open.Tag.Type ?? "";

    public TagPair? Parent { get; set; }

    /// <summary>Its index among the pairs of its document.</summary>
    public int Number { get; set; }

    /// <summary>Its markup needs repair first, so the model does not judge it.</summary>
    public bool IsFaulty { get; set; }
}
