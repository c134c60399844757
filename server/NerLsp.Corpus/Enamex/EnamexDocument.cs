using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>
/// A parsed file. Parsing never fails and loses nothing: every character of the source belongs to
/// exactly one piece of <see cref="Markup"/> or one run of <see cref="Plain"/>.
/// </summary>
internal sealed class EnamexDocument
{
    private readonly List<Entity> _entities;
    private TagStyle? _style;

    private EnamexDocument(string source, TypeNames types)
    {
        (Source, Types) = (source, types);
        var (markup, plain) = MarkupScanner.Scan(source, types);
        var faults = new List<SyntaxFault>();
        _entities = TagPairing.Pair(markup, plain.Text, faults);
        LinkEntities();
        EntityChecks.Run(source, _entities, types, faults);
        (Markup, Plain, Faults) = (markup, plain, [.. faults.OrderBy(fault => fault.At.Start)]);
    }

    public string Source { get; }

    public TypeNames Types { get; }

    public PlainText Plain { get; }

    public IReadOnlyList<Markup> Markup { get; }

    /// <summary>The tree in reading order: each entity comes before those inside it.</summary>
    public IReadOnlyList<Entity> Entities => _entities;

    public IReadOnlyList<SyntaxFault> Faults { get; }

    public TagStyle Style => _style ??= new(this);

    public bool HasEntityTags => Markup.Any(markup => !markup.Tag.IsStructure);

    public static EnamexDocument Parse(string source, TypeNames? types = null) => new(source, types ?? TypeNames.Default);

    /// <summary>Each typed entity once, in reading order.</summary>
    public List<EntitySpan> Spans() =>
        [
            .. _entities.Where(entity => entity.Type.Length > 0)
                .Select(entity => new EntitySpan(entity.Span, entity.Type))
                .Distinct(),
        ];

    /// <summary>The entities that overlap a plain range, in reading order.</summary>
    public List<Entity> Overlapping(TextRange span)
    {
        var found = new List<Entity>();
        var index = _entities.FirstAtLeast(span.Start, entity => entity.Span.Start);
        for (var earlier = index > 0 ? _entities[index - 1] : null; earlier is not null; earlier = earlier.Parent)
            if (earlier.Span.Overlaps(span)) found.Add(earlier);
        found.Reverse();
        for (; index < _entities.Count && _entities[index].Span.Start < span.End; index++) found.Add(_entities[index]);
        return found;
    }

    /// <summary>The innermost entity at a file offset, its tags included. One that ends there counts last.</summary>
    public Entity? EntityAt(int offset)
    {
        var index = _entities.FirstAtLeast(offset + 1, entity => entity.Open.Start) - 1;
        Entity? justEnded = null;
        for (var entity = index >= 0 ? _entities[index] : null; entity is not null; entity = entity.Parent)
        {
            if (offset < entity.Close.End) return entity;
            if (offset == entity.Close.End) justEnded = entity;
        }

        return justEnded;
    }

    private void LinkEntities()
    {
        var parents = Nesting.Parents(_entities, entity => entity.Source);
        for (var index = _entities.Count - 1; index >= 0; index--)
        {
            if (parents[index] < 0) continue;
            var parent = _entities[index].Parent = _entities[parents[index]];
            parent.Level = Math.Max(parent.Level, _entities[index].Level + 1);
        }
    }
}
