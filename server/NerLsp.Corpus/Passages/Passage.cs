using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>
/// One document of a file, as plain text with its entities: a <c>&lt;DOC&gt;</c>, the sentences after a
/// <c>-DOCSTART-</c>, a JSON record, or the whole file. Offsets count from its own start. It never changes.
/// In a file of several sections, a long document is a passage in each of its sections.
/// </summary>
internal sealed class Passage
{
    private readonly List<Entity> _entities;

    /// <param name="ordered">In reading order.</param>
    public Passage(int number, string text, IReadOnlyList<Entity> ordered)
    {
        Number = number;
        Text = text;
        IsAnnotated = ordered.Count > 0;
        (_entities, Crossing) = Nesting.SplitCrossing(ordered, entity => entity.Span);

        var parents = Nesting.Parents(_entities, entity => entity.Span);
        for (var index = _entities.Count - 1; index >= 0; index--)
            _entities[index].Join(this, parents[index] < 0 ? null : _entities[parents[index]]);
        foreach (var entity in Crossing) entity.Join(this, parent: null);
    }

    /// <summary>Its index among the passages of its section. <see cref="AnnotatedFile.NumberOf"/> counts in the file.</summary>
    public int Number { get; }

    /// <summary>The reading of its section, if its file has several.</summary>
    public AnnotatedFile? Home { get; set; }

    public string Text { get; }

    /// <summary>Those that nest, in reading order: each comes before the ones inside it.</summary>
    public IReadOnlyList<Entity> Entities => _entities;

    /// <summary>Those that cross an earlier one. They are kept, but not judged.</summary>
    public IReadOnlyList<Entity> Crossing { get; }

    /// <summary>False where nobody has tagged anything, not even with a broken tag.</summary>
    public bool IsAnnotated { get; init; }

    /// <summary>Offsets at which the format ends a sentence.</summary>
    public IReadOnlyList<int> Breaks { get; init; } = [];

    /// <summary>The format's own tokens, if an entity must start and end with one.</summary>
    public IReadOnlyList<TextRange>? Tokens { get; init; }

    /// <summary>Each typed entity once, in reading order, crossing ones included.</summary>
    public List<EntitySpan> Spans()
    {
        var all = Crossing.Count == 0 ? _entities : _entities.Concat(Crossing).InReadingOrder(entity => entity.Span);
        var spans = new List<EntitySpan>(all.Count);
        foreach (var entity in all)
        {
            if (entity.Type.Length > 0 && !RepeatsAnOuterOne(entity)) spans.Add(new(entity.Span, entity.Type));
        }

        return spans;
    }

    /// <summary>Those of the nesting entities that <see cref="Spans"/> has, counted from the start of the range.</summary>
    public List<EntitySpan> SpansStartingIn(TextRange range) =>
        [
            .. Overlapping(range)
                .Where(entity => entity.Span.Start >= range.Start && entity.Type.Length > 0 && !RepeatsAnOuterOne(entity))
                .Select(entity => new EntitySpan(entity.Span.Shift(-range.Start), entity.Type)),
        ];

    /// <summary>The entities that overlap a range, in reading order.</summary>
    public List<Entity> Overlapping(TextRange span) =>
        Nesting.Overlapping(_entities, span, entity => entity.Span, entity => entity.Parent);

    /// <summary>The innermost entity on exactly these words.</summary>
    public Entity? EntityOn(TextRange span) => Overlapping(span).FindLast(entity => entity.Span == span);

    /// <summary>The innermost entity at an offset. One that ends there counts last.</summary>
    public Entity? EntityAt(int offset) =>
        Overlapping(new(offset, offset + 1)).LastOrDefault() ?? Overlapping(new(offset - 1, offset)).LastOrDefault();

    private static bool RepeatsAnOuterOne(Entity entity)
    {
        for (var outer = entity.Parent; outer?.Span == entity.Span; outer = outer.Parent)
        {
            if (outer.Type == entity.Type) return true;
        }

        return false;
    }
}
