using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>Some words of a passage with a type. Each format derives from it, to remember where it is written.</summary>
internal abstract class Entity(TextRange span, string type)
{
    /// <summary>In its passage, without white space at the edges.</summary>
    public TextRange Span => span;

    /// <summary>As written, or empty when the tag has none.</summary>
    public string Type => type;

    public Passage Passage { get; private set; } = null!;

    public Place Place => new(Passage, span);

    public Entity? Parent { get; private set; }

    /// <summary>Counted from the inside: an entity at level 1 contains no other.</summary>
    public int Level { get; private set; } = 1;

    /// <summary>It has a fault that needs repair first, so the model does not judge it.</summary>
    public bool IsFaulty { get; set; }

    /// <summary>The annotator would accept the text with or without it.</summary>
    public bool IsOptional { get; init; }

    /// <summary>It is marked as a time or a number. Those have types of their own, whatever the tag set for names is.</summary>
    public bool IsNoName { get; init; }

    /// <summary>A passage calls this once for each entity, the inner ones first.</summary>
    public void Join(Passage passage, Entity? parent)
    {
        Passage = passage;
        Parent = parent;
        parent?.Level = Math.Max(parent.Level, Level + 1);
    }
}
