using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>An ENAMEX file as passages. <c>&lt;DOC&gt;</c> elements keep several apart.</summary>
internal sealed class EnamexFile : AnnotatedFile
{
    // How much of the file the guard reads on each side of an edit.
    private const int Margin = 400;

    private readonly List<TextRange> _passageRanges;
    private readonly List<Entity> _entities = [];
    private readonly List<Fault> _entityFaults;

    /// <param name="dialectOfWhole">Given for a part of a file, which is read as one passage.</param>
    public EnamexFile(
        FileFormat format, FileContent content, TypeNames types, SectionSetting? setting, InlineDialect? dialectOfWhole = null)
        : base(format, content, types, setting)
    {
        Document = EnamexDocument.Parse(
            content.Text, types, setting is null ? dialectOfWhole : InlineDialect.Enamex, setting?.Whole);
        _passageRanges = dialectOfWhole is null ? DocumentElements.RangesIn(Document) : [new(0, Document.Plain.Text.Length)];
        Passages = [.. _passageRanges.Select(ReadPassage)];
        _entityFaults = EntityFaults.Find(this);

        // A tag with a fault is no example for new ones.
        if (_entityFaults.Count > 0) _entities.ForEach(entity => PairOf(entity).IsFaulty = entity.IsFaulty);
    }

    public EnamexDocument Document { get; }

    public override IReadOnlyList<Passage> Passages { get; }

    /// <summary>On demand, since the guard reads a part of the file for each fix and needs no messages.</summary>
    public override IReadOnlyList<Fault> Faults => field ??=
    [
        .. Document.Faults.Where(fault => fault is not SyntaxFault.Padded { Pair.IsFaulty: true })
            .Select(fault => MarkupFault.Of(this, fault)),
        .. _entityFaults,
    ];

    public override IEnumerable<Loss> Losses => MarkupLosses.In(this);

    public override IReadOnlyList<string> Notices =>
        OtherNames.Count == 0 ? [] : ["the words in name, rs and geogName elements are not read as entities, and not checked"];

    public override IEnumerable<Loss> LossesBesideFaults => [];

    protected override TypeSpellings Spellings => Document.Style.Spellings;

    private List<TextRange> OtherNames => field ??= TeiTags.OtherNamesIn(Document);

    public override SectionOutline Outline() => EnamexSections.OutlineOf(this, _passageRanges);

    public Entity EntityOf(TagPair pair) => _entities[pair.Number];

    /// <summary>Where a passage starts in the plain text of the whole file.</summary>
    public int StartOf(Passage passage) => _passageRanges[passage.Number].Start;

    /// <summary>A range of the plain text of the whole file, in the passage where it starts.</summary>
    public Place PlaceOf(TextRange plain)
    {
        var passage = Passages[Math.Max(0, _passageRanges.FirstAtLeast(plain.Start + 1, range => range.Start) - 1)];
        return new(passage, new(Within(passage, plain.Start), Within(passage, plain.End)));
    }

    public override FileRange Locate(Place place) => Document.Plain.ToSource(place.Span.Shift(StartOf(place.Passage)));

    public override EntityMarkup MarkupOf(Entity entity)
    {
        var pair = PairOf(entity);
        var type = pair.Open.Tag.TypeValue.Shift(pair.Open.Start);
        var words = new FileRange(pair.Open.End, pair.Close.Start);
        return new(pair.Open.Range, pair.Close.Range, [words], pair.Open.Tag.Defect is null ? [type] : []);
    }

    public override Cursor? CursorAt(int offset)
    {
        if (Document.EntityAt(offset) is not { } pair)
        {
            var place = PlaceOf(TextRange.At(Document.Plain.ToPlain(offset)));
            return new(place.Passage, place.Span.Start, offset, Entity: null);
        }

        var entity = EntityOf(pair);
        var isOnTag = offset < pair.Open.End || (offset >= pair.Close.Start && offset < pair.Close.End);
        return new(entity.Passage, ToText(entity.Passage, offset), offset, entity, isOnTag);
    }

    public override IEnumerable<Place> UnreadPlaces(IEntityGuesser? guesser) => Document.Faults
        .Where(fault => fault is SyntaxFault.Unclosed or SyntaxFault.Stray or SyntaxFault.Crossing)
        .Select(fault => PlaceOf(IntendedEntity.Of(this, guesser, fault)?.Span ?? TextRange.At(fault.At.PlainOffset)))
        .Concat(OtherNames.Select(PlaceOf));

    public override IEnumerable<Completion> CompletionsAt(
        int offset, IReadOnlyList<string> offeredTypes, IEntityGuesser guesser) =>
        Document.Dialect == InlineDialect.Enamex ? new TagCompletions(this, offeredTypes, guesser).At(offset) : [];

    public override bool HasSeamAt(Passage passage, int offset) => Document.Markup
        .Skip(Document.Markup.FirstAtLeast(offset + StartOf(passage), markup => markup.PlainOffset))
        .TakeWhile(markup => markup.PlainOffset == offset + StartOf(passage))
        .Any(markup => markup.Tag.IsStructure);

    public override string? ObstacleTo(AnnotationChange change) =>
        DialectLimits.ObstacleTo(this, change)
            ?? (TagEditor.CanApply(Document, ToTags(change)) ? null : "The tag would cross another.");

    public override string Escape(string type) => Document.Dialect == InlineDialect.Tei ? TeiTags.ElementOf(type) ?? type : type;

    public override IEnumerable<WrittenType> WrittenTypes()
    {
        foreach (var (tag, start, _) in Document.Markup.Where(markup => !markup.Tag.IsStructure))
        {
            var isBroken = tag.Defect is not null;
            if (tag.Type is not null)
                yield return new(tag.TypeValue.TrimmedIn(tag.Text).Shift(start), tag.Type, isBroken);
            else if (tag is { Role: TagRole.Close, IsNamedByType: true })
                yield return new(tag.TypeValue.Shift(start), tag.Form == TagForm.Tei ? tag.Family : tag.Name, isBroken);
        }
    }

    public override FilePart PartAround(FileRange edited, AnnotationChange? change)
    {
        var changed = (change?.Touched() ?? []).Select(entity => PairOf(entity).Source).Append(edited).Hull();
        var part = new FileRange(
            PieceAround(Math.Max(0, changed.Start - Margin)).Start,
            PieceAround(Math.Min(Text.Length, changed.End + Margin)).End);
        var textOffset = change is null ? 0 : Document.Plain.ToPlain(part.Start) - StartOf(change.Passage);
        return new(part, textOffset, text => new EnamexFile(Format, new(Name, text), Types, setting: null, Document.Dialect));
    }

    public override bool HasItsStructureIn(AnnotatedFile later)
    {
        var after = ((EnamexFile)later).Document;
        return after.Plain.Text == Document.Plain.Text
            && BrokenTags(after) <= BrokenTags(Document)
            && Structure(after).SequenceEqual(Structure(Document));

        static IEnumerable<string> Structure(EnamexDocument document) =>
            document.Markup.Where(markup => markup.Tag.IsStructure).Select(markup => markup.Tag.Text);

        static int BrokenTags(EnamexDocument document) => document.Faults.Count(fault =>
            fault is SyntaxFault.Unclosed or SyntaxFault.Stray or SyntaxFault.Crossing or SyntaxFault.Malformed
                or SyntaxFault.Empty);
    }

    /// <summary>The extents leave no gaps, so that every tag belongs to a passage.</summary>
    public override FileRange ExtentOf(Passage passage)
    {
        var start = passage.Number == 0 ? 0 : EndOf(passage.Number - 1);
        var end = passage.Number == Passages.Count - 1 ? Text.Length : EndOf(passage.Number);
        return new(start, end);

        int EndOf(int number) => DocumentElements.EndAfter(Document, _passageRanges[number].End);
    }

    public override int ToText(Passage passage, int offset) => Within(passage, Document.Plain.ToPlain(offset));

    protected override EditPlan Write(IReadOnlyList<AnnotationChange> changes) => EditPlan.Combine(changes.Select(change =>
        TagEditor.EditsFor(Document, ToTags(change)) is { } edits
            ? EditPlan.Of(edits)
            : EditPlan.Refuse("The tag would cross another.")));

    private static TagPair PairOf(Entity entity) => ((TaggedEntity)entity).Pair;

    private int Within(Passage passage, int plainOffset) => Math.Clamp(plainOffset - StartOf(passage), 0, passage.Text.Length);

    private TagChange ToTags(AnnotationChange change)
    {
        var placements = change.Placed.Select(placed => new TagPlacement(
            placed.Span.Shift(StartOf(change.Passage)), placed.NewType, placed.From is null ? null : PairOf(placed.From)));
        return new([.. change.Removed.Select(PairOf)], [.. placements]);
    }

    /// <summary>The tag or character reference that an offset would cut in two, else the offset itself.</summary>
    private FileRange PieceAround(int offset)
    {
        var tag = Document.Markup.FirstAtLeast(offset + 1, markup => markup.End);
        if (tag < Document.Markup.Count && Document.Markup[tag].Start < offset) return Document.Markup[tag].Range;

        var runs = Document.Plain.Runs;
        var run = runs.FirstAtLeast(offset + 1, run => run.Source.End);
        return run < runs.Count && !runs[run].IsLiteral && runs[run].Source.Start < offset
            ? runs[run].Source
            : FileRange.At(offset);
    }

    private Passage ReadPassage(TextRange range, int number)
    {
        var first = _entities.Count;
        while (_entities.Count < Document.Entities.Count && Document.Entities[_entities.Count].Span.Start < range.End)
        {
            var pair = Document.Entities[_entities.Count];
            _entities.Add(new TaggedEntity(pair, range.Start)
            {
                IsFaulty = pair.IsFaulty,
                IsOptional = pair.Open.Tag.IsOptional,
                IsNoName = pair.Open.Tag.Family is "TIMEX" or "NUMEX",
            });
        }

        var plain = Document.Plain;
        var breaks = plain.Breaks.Skip(plain.Breaks.FirstAtLeast(range.Start, offset => offset))
            .TakeWhile(offset => offset < range.End);
        var markup = Document.Markup.Skip(Document.Markup.FirstAtLeast(range.Start, tag => tag.PlainOffset));
        return new(number, plain.Text[range.Start..range.End], _entities[first..])
        {
            Breaks = [.. breaks.Select(offset => offset - range.Start)],
            IsAnnotated = _entities.Count > first || markup.TakeWhile(tag => tag.PlainOffset <= range.End).Any(IsOwnTag),
        };

        // At the edge between two documents, a tag may belong to the other one.
        bool IsOwnTag(Markup tag) => !tag.Tag.IsStructure
            && (_passageRanges.Count == 1 || tag.PlainOffset != (tag.Tag.Role == TagRole.Close ? range.Start : range.End));
    }

    private sealed class TaggedEntity(TagPair pair, int passageStart) : Entity(pair.Span.Shift(-passageStart), pair.Type)
    {
        public TagPair Pair => pair;
    }
}
