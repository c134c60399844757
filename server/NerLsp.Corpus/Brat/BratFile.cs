using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Brat;

/// <summary>A brat text as one passage. Findings stand in the text, and edits go to the <c>.ann</c> file.</summary>
internal sealed class BratFile : AnnotatedFile, ISpanList<BratSpan>
{
    private const int MostLinksNamed = 3;

    private readonly string _annotationsName;
    private readonly BratAnnotations _annotations;
    private readonly bool _hasFirstCounting;
    private readonly BratCounting _counting;
    private readonly List<Loss> _losses = [];
    private readonly List<TextRange> _discontinuous = [];
    private readonly List<Fault> _faults = [];

    public BratFile(FileFormat format, FileContent content, TypeNames types, IEnumerable<BratCounting> countings)
        : base(format, content with { Standoff = content.Standoff ?? "" }, types)
    {
        _annotationsName = format.StandoffOf(Name)!;
        _annotations = new(_annotationsName, Content.Annotations, AnnotationLines);
        (_counting, _hasFirstCounting) = CountingThatFits(countings);
        if (_annotations.Links is [var link, ..])
            _losses.Add(new(
                $"{_annotationsName}:{link.Line + 1}",
                "left out relations, events, attributes and notes, here and on later lines",
                IsEntity: false));

        Passages = [new(number: 0, Text, ReadEntities())];
        _faults.AddRange([.. StandoffFaults.Find(this, this), .. EntityFaults.Find(this)]);
    }

    public override IReadOnlyList<Passage> Passages { get; }

    public override IReadOnlyList<Fault> Faults => _faults;

    public override IReadOnlyList<string> Notices =>
        _hasFirstCounting ? [] : [$"its offsets are read as {_counting.Name}, which fits the words that they quote"];

    public override IEnumerable<Loss> Losses => _losses;

    private ILookup<string, BratLink> LinksByTarget => field ??=
        _annotations.Links.SelectMany(link => link.Targets, (link, target) => (link, target))
            .ToLookup(pair => pair.target, pair => pair.link);

    public override FileRange Locate(Place place) => new(place.Span.Start, place.Span.End);

    public override Cursor? CursorAt(int offset) => new(Passages[0], offset, offset, Passages[0].EntityAt(offset));

    public override IEnumerable<Place> UnreadPlaces(IEntityGuesser? guesser) =>
        base.UnreadPlaces(guesser).Concat(_discontinuous.Select(piece => new Place(Passages[0], piece)));

    public override string? ObstacleTo(AnnotationChange change) =>
        change.Placed.Any(placed => placed.TypeIn(this).Any(char.IsWhiteSpace))
            ? "A brat type cannot hold a space."
            : base.ObstacleTo(change);

    /// <summary>What refers to a removed span is left pointing at nothing, and an event must have its trigger's type.</summary>
    public override string? WarningFor(AnnotationChange change)
    {
        var retyped = change.Placed.Where(placed => placed.NewType is not null).Select(placed => placed.From).OfType<Entity>();
        var events = IdsOf(retyped).SelectMany(id => LinksByTarget[id].Where(link => link.IsEvent && link.Targets[0] == id));
        var links = IdsOf(change.Removed).SelectMany(id => LinksByTarget[id]).Concat(events).Distinct().ToList();
        if (links.Count == 0) return null;

        var names = Wordings.FirstOf(links.ConvertAll(link => $"{link}"), MostLinksNamed);
        return $"{names} {(links.Count == 1 ? "refers" : "refer")} to it";

        static IEnumerable<string> IdsOf(IEnumerable<Entity> entities) => entities.SelectMany(SpansOf).Select(span => span.Id);
    }

    public override IEnumerable<WrittenType> WrittenTypes() => _annotations.Spans
        .Select(span => new WrittenType(span.TypeRange, span.Type))
        .Concat(_annotations.Links.Where(link => link.IsEvent).Select(link => new WrittenType(link.TypeRange, link.Type)));

    /// <summary>The lines that the edits touch. Read alone they could fit another counting, so they get the file's own.</summary>
    public override FilePart? PartAround(FileRange edited, AnnotationChange? change)
    {
        var lines = AnnotationLines;
        var part = lines[lines.PositionOf(edited.Start).Line].Union(lines[lines.PositionOf(edited.End).Line]);

        // A file that shows another counting than brat's could show a different one after the change.
        if (!_hasFirstCounting) return null;
        return new(part, TextOffset: 0, text => new BratFile(Format, Content.WithAnnotations(text), Types, [_counting]));
    }

    public TextRange WrittenRangeOf(Passage passage, BratSpan span) => _counting.PiecesOf(span).Hull();

    public bool IsNeedless(Passage passage, BratSpan copy, BratSpan staying) =>
        copy.Id == staying.Id || !LinksByTarget.Contains(copy.Id);

    public IEnumerable<TextEdit> Moving(Passage passage, BratSpan span, TextRange words) =>
        Update(span, new(words, NewType: null));

    public IEnumerable<TextEdit> Removing(Passage passage, IReadOnlyList<BratSpan> spans) => spans.Select(Removal);

    public override FileRange ExtentOf(Passage passage) => new(0, Text.Length);

    public override int ToText(Passage passage, int offset) => Math.Clamp(offset, 0, Text.Length);

    protected override EditPlan Write(IReadOnlyList<AnnotationChange> changes)
    {
        var placements = changes.SelectMany(change => change.Placed).ToList();
        var edits = changes.SelectMany(change => change.Removed).SelectMany(SpansOf).Select(Removal).ToList();
        foreach (var placed in placements.Where(placed => placed.From is not null))
            edits.AddRange(SpansOf(placed.From!).SelectMany(span => Update(span, placed)));

        var number = _annotations.HighestSpanNumber();
        var added = placements.Where(placed => placed.From is null)
            .Select(placed => BratPosition.Of(Text, placed.Span, _counting).Line(++number, placed.TypeIn(this)))
            .ToList();
        if (added.Count > 0) edits.Add(Appending(added, edits));
        return EditPlan.Of(edits);
    }

    private static List<BratSpan> SpansOf(Entity entity) => ((BratEntity)entity).Spans;

    private TextEdit Removal(BratSpan span)
    {
        var lines = AnnotationLines;
        return TextEdit.Delete(
            new(lines[span.Line].Start, span.Line + 1 < lines.Count ? lines[span.Line + 1].Start : lines[span.Line].End));
    }

    private IEnumerable<TextEdit> Update(BratSpan span, Placement placed)
    {
        if (placed.NewType is not null) yield return new(span.TypeRange, placed.TypeIn(this));
        if (placed.StaysInPlace) yield break;

        var position = BratPosition.Of(Text, placed.Span, _counting);
        yield return new(span.Offsets, position.Offsets);
        if (span.QuoteRange is { } quote) yield return new(quote, position.Quote);
    }

    /// <summary>New lines go last, and the file ends with a line end if it did before.</summary>
    private TextEdit Appending(List<string> added, List<TextEdit> otherEdits)
    {
        var lines = AnnotationLines;
        var lineEnd = lines.Count > 1 ? Content.Annotations[lines[0].End..lines[1].Start] : "\n";
        var last = lines[lines.Count - 1];
        var block = string.Join(lineEnd, added);
        var lastLineStays = !last.IsEmpty && !otherEdits.Contains(TextEdit.Delete(last));
        return TextEdit.Insert(last.End, last.IsEmpty ? block + lineEnd : lastLineStays ? lineEnd + block : block);
    }

    private (BratCounting, bool IsFirst) CountingThatFits(IEnumerable<BratCounting> countings)
    {
        BratSpan? misfit = null;
        foreach (var counting in countings)
        {
            if (_annotations.Spans.Find(span => !counting.Fits(span, Text)) is not { } failing) return (counting, misfit is null);
            misfit ??= failing;
        }

        ArgumentNullException.ThrowIfNull(misfit);
        var cause = string.IsNullOrWhiteSpace(misfit.Quote)
            ? "its offsets do not fit the text"
            : $"the text at its offsets is not {Excerpt.Quoted(misfit.Quote)}";
        throw new InputException($"{_annotationsName}:{misfit.Line + 1}", $"{cause}; was the .txt file changed?");
    }

    private List<BratEntity> ReadEntities()
    {
        var entities = new Dictionary<EntitySpan, BratEntity>();
        foreach (var span in _annotations.Spans)
        {
            var pieces = _counting.PiecesOf(span).Joined();
            var whole = pieces.Hull().TrimmedIn(Text);

            // Pieces with only white space between them are one span, cut at its line ends.
            var hasGap = pieces.Zip(pieces.Skip(1), (one, next) => new TextRange(one.End, next.Start))
                .Any(gap => !gap.In(Text).IsWhiteSpace());
            if (hasGap) _discontinuous.AddRange(pieces);
            if (hasGap || whole.IsEmpty)
            {
                var reason = hasGap ? "discontinuous" : "empty";
                var what = $"left out {Excerpt.Of(span.Type)} {Excerpt.Quoted(span.Quote)}: it is {reason}";
                _losses.Add(new($"{_annotationsName}:{span.Line + 1}", what, IsEntity: true) { IsFault = !hasGap });
                if (!hasGap) _faults.Add(EmptySpan(span, whole.Start));
                continue;
            }

            entities.TryAdd(new(whole, span.Type), new(whole, span.Type));
            entities[new(whole, span.Type)].Spans.Add(span);
        }

        return entities.Values.InReadingOrder(entity => entity.Span);
    }

    private PlainFault EmptySpan(BratSpan span, int offset) => new(
        "empty-entity",
        FileRange.At(offset),
        $"The {Excerpt.Of(span.Type)} span {Excerpt.Of(span.Id)} holds no text",
        () => [new("Remove the empty span", () => [Removal(span)], IsSure: !LinksByTarget.Contains(span.Id))]);

    private sealed class BratEntity(TextRange span, string type) : StandoffEntity<BratSpan>(span, type);
}
