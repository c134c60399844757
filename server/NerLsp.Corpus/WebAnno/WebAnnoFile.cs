using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.WebAnno;

/// <summary>A WebAnno export as one passage.</summary>
internal sealed class WebAnnoFile : AnnotatedFile
{
    private readonly List<WebAnnoToken> _tokens;

    public WebAnnoFile(FileFormat format, FileContent content, TypeNames types, WebAnnoLayer layer)
        : base(format, content, types)
    {
        var reader = new WebAnnoReader(content, layer);
        var text = reader.Text;
        var entities = reader.Spans
            .Select(span => new WebAnnoEntity(span.Range.TrimmedIn(text), span.Type))
            .Where(entity => !entity.Span.IsEmpty)
            .InReadingOrder(entity => entity.Span);

        _tokens = reader.Tokens;
        Passages = _tokens.Count == 0 ? [] : [new(number: 0, text, entities) { Breaks = reader.Breaks }];
        Notices = layer.Notice is { } notice ? [notice] : [];
        Faults = EntityFaults.Find(this);
    }

    public override IReadOnlyList<Passage> Passages { get; }
    public override IReadOnlyList<Fault> Faults { get; }
    public override IReadOnlyList<string> Notices { get; }
    public override IEnumerable<Loss> Losses => [new(Name, "left out any other layers, and the spacing", IsEntity: false)];

    public override string ReadOnlyReason =>
        "This file is not changed. It is WebAnno TSV; correct it in the tool that exported it.";

    public override FileRange Locate(Place place)
    {
        var first = Math.Min(_tokens.Count - 1, _tokens.FirstAtLeast(place.Span.Start + 1, token => token.Words.End));
        var last = Math.Max(0, _tokens.FirstAtLeast(place.Span.End, token => token.Words.Start) - 1);
        return _tokens[first].Token.Union(_tokens[last].Token);
    }

    public override EntityMarkup MarkupOf(Entity entity)
    {
        var tokens = _tokens.Skip(_tokens.FirstAtLeast(entity.Span.Start + 1, token => token.Words.End))
            .TakeWhile(token => token.Words.Start < entity.Span.End);
        return EntityMarkup.WithoutTags([.. tokens.Select(token => token.Token)], []);
    }

    public override Cursor? CursorAt(int offset) =>
        PassageAt(offset) is { } passage && TokenAt(offset) is var token && token.Line.Start <= offset
        ? new(passage, token.Words.Start, token.Token.Start, passage.Overlapping(token.Words).LastOrDefault())
        : null;

    public override bool HasSeamAt(Passage passage, int offset) =>
        _tokens.ElementAtOrDefault(_tokens.FirstAtLeast(offset, token => token.Words.End)).Words.End == offset;

    // A rename only has to learn that the file has the type, since it cannot change it.
    public override IEnumerable<WrittenType> WrittenTypes() => Passages
        .SelectMany(passage => passage.Entities.Concat(passage.Crossing))
        .Select(entity => new WrittenType(Locate(entity.Place), entity.Type));

    public override AnnotatedText DocumentOf(Passage passage)
    {
        var document = base.DocumentOf(passage);
        var tokens = _tokens.Select(token => token.Words).Where(words => !words.IsEmpty).ToList();
        return document.Entities.All(entity => tokens.Covering(entity.Range).IsExact)
            ? document with { Tokens = tokens }
            : document;
    }

    public override FileRange ExtentOf(Passage passage) => _tokens[0].Line.Union(_tokens[^1].Line);

    public override int ToText(Passage passage, int offset)
    {
        var token = TokenAt(offset);
        return token.Words.Start + Math.Clamp(offset - token.Token.Start, 0, token.Words.Length);
    }

    protected override EditPlan Write(IReadOnlyList<AnnotationChange> changes) => EditPlan.Refuse(ReadOnlyReason);

    private WebAnnoToken TokenAt(int offset) =>
        _tokens[Math.Min(_tokens.Count - 1, _tokens.FirstAtLeast(offset, token => token.Line.End))];

    private sealed class WebAnnoEntity(TextRange span, string type) : Entity(span, type);
}
