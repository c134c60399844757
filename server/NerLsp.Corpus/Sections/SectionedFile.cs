using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Sections;

/// <summary>
/// A large file as its sections, each of which is a small file of the same format. It passes every question on to the
/// section that has the answer, and moves offsets between the two.
/// </summary>
internal sealed class SectionedFile : AnnotatedFile
{
    private readonly Section[] _sections;
    private readonly int[] _starts;

    public SectionedFile(FileFormat format, FileContent content, TypeNames types, Section[] sections, SectionCut cut)
        : base(format, content, types)
    {
        _sections = sections;
        _starts = RunningSums.Of(sections, section => section.Length);
        Cut = cut;
    }

    public SectionCut Cut { get; }

    public override IReadOnlyList<Section> Sections => _sections;

    public override AnnotatedFile Whole => Format.Read(Content, Types);

    public override IReadOnlyList<Passage> Passages => field ??= new ComputedList<Passage>(FirstPassages[^1], PassageNumbered);

    public override IReadOnlyList<Fault> Faults => [.. _sections.SelectMany(section => section.File.Faults)];

    public override IEnumerable<Loss> Losses => Whole.Losses;

    public override IEnumerable<Loss> LossesBesideFaults =>
        Array.Exists(_sections, section => section.HasLossBesideFaults) ? base.LossesBesideFaults : [];

    public override IReadOnlyList<string> Notices => First.Notices;

    public override string? ReadOnlyReason => First.ReadOnlyReason;

    public override IReadOnlyList<string> SoundTypes => First.SoundTypes;

    /// <summary>Any section knows what holds for the whole file.</summary>
    private AnnotatedFile First => field ??= _sections[0].File;

    private int[] FirstPassages => field ??= RunningSums.Of(_sections, section => section.PassageCount);

    /// <summary>For each section, how many of the passages up to its first one start no document.</summary>
    private int[] Continuations => field ??= RunningSums.Of(
        new ComputedList<int>(_sections.Length - 1, number => _sections[number + 1].Continues(_sections[number]) ? 1 : 0),
        continues => continues);

    private Dictionary<SectionSetting, int> NumberOfSection =>
        field ??= _sections.Index().ToDictionary(section => section.Item.Setting!, section => section.Index);

    public override int SectionOf(Passage passage) => NumberOfSection[passage.Home!.Setting!];

    public override int SectionAt(int offset) => RunningSums.ItemAt(_starts, offset);

    public override int StartOfSection(int section) => _starts[section];

    public override int NumberOf(Passage passage) => FirstPassages[SectionOf(passage)] + passage.Number;

    public override int DocumentNumberOf(Passage passage) => NumberOf(passage) - Continuations[SectionOf(passage)];

    public override string SpellingOf(string type) => First.SpellingOf(type);

    public override string Escape(string type) => First.Escape(type);

    public override FileRange Locate(Place place) => place.Passage.Home!.Locate(place).Shift(StartOf(place.Passage));

    public override EntityMarkup MarkupOf(Entity entity)
    {
        var start = StartOf(entity.Passage);
        var (open, close, words, types) = entity.Passage.Home!.MarkupOf(entity);
        return new(open.Shift(start), close.Shift(start), Shift(words), Shift(types));

        FileRange[] Shift(FileRange[] ranges) => Array.ConvertAll(ranges, range => range.Shift(start));
    }

    public override Cursor? CursorAt(int offset)
    {
        var section = SectionAt(offset);
        return _sections[section].File.CursorAt(offset - _starts[section]) is { } cursor
            ? cursor with { InFile = cursor.InFile + _starts[section] }
            : null;
    }

    public override bool HasSeamAt(Passage passage, int offset) => passage.Home!.HasSeamAt(passage, offset);

    public override IEnumerable<Place> UnreadPlaces(IEntityGuesser? guesser) =>
        _sections.SelectMany(section => section.File.UnreadPlaces(guesser));

    public override IEnumerable<Completion> CompletionsAt(int offset, IReadOnlyList<string> offeredTypes, IEntityGuesser guesser)
    {
        var section = SectionAt(offset);
        var start = _starts[section];
        return _sections[section].File.CompletionsAt(offset - start, offeredTypes, guesser)
            .Select(item => item with { Edit = item.Edit.Shift(start), Closing = item.Closing?.Shift(start) });
    }

    public override string? ObstacleTo(AnnotationChange change) => change.Passage.Home!.ObstacleTo(change);

    public override string? WarningFor(AnnotationChange change) => change.Passage.Home!.WarningFor(change);

    /// <summary>Each section guards its own edits.</summary>
    public override EditPlan Plan(IReadOnlyList<AnnotationChange> changes) =>
        ReadOnlyReason is { } reason ? EditPlan.Refuse(reason) : Write(changes);

    public override IEnumerable<WrittenType> WrittenTypes() =>
        _sections.SelectMany((section, number) =>
            section.File.WrittenTypes().Select(written => written with { Range = written.Range.Shift(_starts[number]) }));

    public override AnnotatedFile After(IEnumerable<TextEdit> edits)
    {
        var all = edits.ToList();
        var sections = _sections.ToArray();
        foreach (var inSection in all.GroupBy(edit => SectionAt(edit.Range.Start)))
        {
            var old = sections[inSection.Key];
            var text = TextEdit.Apply(old.File.Text, inSection.Select(edit => edit.Shift(-_starts[inSection.Key])));
            var setting = new SectionSetting(Cut.Reader, Cut.Whole, old.Setting!.IsFirst);
            sections[inSection.Key] = new([new(text)], Content, Types, setting, isKept: true);
        }
        return new SectionedFile(Format, Content with { Pieces = Content.Pieces.With(all) }, Types, sections, Cut);
    }

    public override AnnotatedFile ReadAgain(IReadOnlyList<TextEdit> edits) =>
        SectionCutter.Read(Format, Content with { Pieces = Content.Pieces.With(edits) }, Types, earlier: this, Cut.KeepsReadings);

    public override List<AnnotatedText> Documents() => JoinedDocuments.Of(this);

    public override AnnotatedText DocumentOf(Passage passage) =>
        passage.Home!.DocumentOf(passage) with { Locate = span => Region.Of(Lines, Locate(new(passage, span))) };

    public override FileRange ExtentOf(Passage passage) => passage.Home!.ExtentOf(passage).Shift(StartOf(passage));

    public override int ToText(Passage passage, int offset) =>
        passage.Home!.ToText(passage, Math.Clamp(offset - StartOf(passage), 0, passage.Home.Length));

    protected override EditPlan Write(IReadOnlyList<AnnotationChange> changes) =>
        EditPlan.Combine(changes.GroupBy(change => change.Passage.Home!).Select(inSection =>
        {
            var plan = inSection.Key.Plan([.. inSection]);
            var start = StartOf(inSection.First().Passage);
            return plan with { Edits = [.. plan.Edits.Select(edit => edit.Shift(start))] };
        }));

    private int StartOf(Passage passage) => _starts[SectionOf(passage)];

    private Passage PassageNumbered(int number)
    {
        var section = RunningSums.ItemAt(FirstPassages, number);
        return _sections[section].File.Passages[number - FirstPassages[section]];
    }
}

/// <summary>How the sections of a file were read.</summary>
/// <param name="Census">The sum of theirs.</param>
/// <param name="KeepsReadings">False saves memory where each section is looked at only once or twice.</param>
internal sealed record SectionCut(ISectionReader Reader, WholeFile Whole, Census Census, bool KeepsReadings);
