using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>A pair of tags around some text.</summary>
internal sealed class Entity(Markup open, Markup close, TextRange span)
{
    public Markup Open => open;

    public Markup Close => close;

    /// <summary>In the plain text, without white space at the edges.</summary>
    public TextRange Span => span;

    /// <summary>In the file, tags included.</summary>
    public TextRange Source => new(open.Start, close.End);

    /// <summary>As written, or empty when the tag has none.</summary>
    public string Type => open.Tag.Type ?? "";

    public Entity? Parent { get; set; }

    /// <summary>Counted from the inside: an entity at level 1 contains no other.</summary>
    public int Level { get; set; } = 1;

    /// <summary>Its markup needs repair first, so the model does not judge it.</summary>
    public bool IsFaulty { get; set; }
}
