using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>
/// A parsed file. Parsing never fails and loses nothing: every character of the source belongs to
/// exactly one piece of <see cref="Markup"/> or one run of <see cref="Plain"/>.
/// </summary>
internal sealed class EnamexDocument
{
    private readonly List<TagPair> _entities;
    private readonly WholeFile? _whole;
    private TagStyle? _style;

    private EnamexDocument(string source, TypeNames types, InlineDialect dialect, WholeFile? whole)
    {
        _whole = whole;
        Source = source;
        Types = types;
        Dialect = dialect;
        (var markup, var plain, HasEndlessMarkup) = MarkupScanner.Scan(source, types, dialect);
        var faults = new List<SyntaxFault>();
        _entities = TagPairing.Pair(markup, plain.Text, faults);
        LinkEntities();
        Padding = EntityChecks.Run(source, _entities, types, whole, faults);
        Markup = markup;
        Plain = plain;
        Faults = [.. faults.OrderBy(fault => fault.At.Start)];
    }

    public string Source { get; }

    public TypeNames Types { get; }
    public InlineDialect Dialect { get; }

    public PlainText Plain { get; }

    public IReadOnlyList<Markup> Markup { get; }

    /// <summary>The tree in reading order: each entity comes before those inside it.</summary>
    public IReadOnlyList<TagPair> Entities => _entities;

    public IReadOnlyList<SyntaxFault> Faults { get; }

    public PaddingCounts Padding { get; }

    /// <summary>A comment or the like starts and never ends, and so was read as text.</summary>
    public bool HasEndlessMarkup { get; }

    public TagStyle Style =>
        _whole?.Census.Decide(census => new TagStyle(census, Types, Dialect)) ?? (_style ??= TagStyle.Of(this));

    /// <param name="whole">Given for a section.</param>
    public static EnamexDocument Parse(
        string source, TypeNames? types = null, InlineDialect? dialect = null, WholeFile? whole = null) =>
        new(source, types ?? TypeNames.Default, dialect ?? InlineDialects.Of(source), whole);

    /// <summary>The entities that overlap a plain range, in reading order.</summary>
    public List<TagPair> Overlapping(TextRange span) =>
        Nesting.Overlapping(_entities, span, entity => entity.Span, entity => entity.Parent);

    /// <summary>The innermost entity at a file offset, its tags included. One that ends there counts last.</summary>
    public TagPair? EntityAt(int offset)
    {
        var index = _entities.FirstAtLeast(offset + 1, entity => entity.Open.Start) - 1;
        TagPair? justEnded = null;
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
        for (var index = 0; index < _entities.Count; index++)
        {
            _entities[index].Number = index;
            _entities[index].Parent = parents[index] < 0 ? null : _entities[parents[index]];
        }
    }
}
