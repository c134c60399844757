using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <summary>A file that gives each token its tags, in whichever syntax.</summary>
internal sealed class RowFile : AnnotatedFile
{
    private readonly RowReading _reading;
    private readonly List<RowPassage> _sources;
    private readonly List<Fault> _badCells;
    private readonly List<Fault> _badSequences;

    public RowFile(FileFormat format, FileContent content, TypeNames types, RowReading reading, SectionSetting? setting = null)
        : base(format, content, types, setting)
    {
        _reading = reading;
        _sources = reading.Passages;
        Passages = _sources.ConvertAll(source => source.Passage);
        Scheme = SchemeOf(reading.Syntax.Dialect, content.Options);

        var hasBadCells = reading.Cells.Known.Values.Any(CellFaults.HasBadTag);
        _badCells = [.. reading.Faults, .. hasBadCells ? _sources.SelectMany(source => CellFaults.In(this, source)) : []];
        _badSequences = [.. _sources.SelectMany(source => new SequenceFaults(this, source).Find())];
        Faults = [.. _badCells, .. _badSequences, .. DoubledEntities(), .. EntityFaults.Find(this)];
    }

    public override IReadOnlyList<Passage> Passages { get; }

    public override IReadOnlyList<Fault> Faults { get; }

    public override IReadOnlyList<string> Notices => _reading.Notices;

    public override IEnumerable<Loss> Losses =>
    [
        .. _reading.Losses,
        .. _badCells.Where(fault => !fault.IsMild).Select(fault => LossOf(fault, "left out", isEntity: true)),
        .. _badSequences.Select(fault => LossOf(fault, "mended", isEntity: false)),
    ];

    public override string? ReadOnlyReason => Levels.ReadOnlyReason is { } reason ? $"This file is not changed. {reason}" : null;

    public override IEnumerable<Loss> LossesBesideFaults =>
        _reading.Losses.Where(loss => loss is { IsEntity: true, IsFault: false });

    public TagScheme Scheme { get; }
    public TagDialect Dialect => _reading.Syntax.Dialect;
    public RowEditor Editor => field ??= new(Text, _reading, Levels, Scheme);

    private TagLevels Levels =>
        field ??= Decide(census => TagLevels.CountIn(_reading, census), census => TagLevels.Of(census, _reading.Syntax.Columns));

    public override SectionOutline Outline()
    {
        var outline = _reading.Outline!();
        TypeUses.Count(this, outline.Census);
        TagScheme.Count(_sources, outline.Census);
        TagLevels.CountIn(_reading, outline.Census);
        return outline;
    }

    public override FileRange Locate(Place place)
    {
        var source = _sources[place.Passage.Number];
        var rows = source.RowsOf(place.Span);
        return source.Rows[Math.Min(rows.Start, source.Rows.Count - 1)].Token.Union(source.Rows[Math.Max(0, rows.End - 1)].Token);
    }

    /// <summary>Where a row has its tag at a level, or the row itself if it has none.</summary>
    public FileRange RangeOfTag(TagRow row, int level) =>
        Editor.TagsIn(row).ElementAtOrDefault(level) is { IsEmpty: false } tag ? tag : row.Line;

    public override EntityMarkup MarkupOf(Entity entity)
    {
        var rows = _sources[entity.Passage.Number].Rows;
        var run = ((RowEntity)entity).Runs[0];
        var own = rows[run.Rows.Start..run.Rows.End].FindAll(row => !row.Token.IsEmpty);
        return EntityMarkup.WithoutTags(
            [.. own.Select(row => row.Token)], [.. own.Select(row => Dialect.TypeIn(RangeOfTag(row, run.Level)))]);
    }

    /// <summary>A cursor anywhere in a row is on its token. On a tag, it means the entity of that level.</summary>
    public override Cursor? CursorAt(int offset)
    {
        if (PassageAt(offset) is not { } passage) return null;
        var row = RowAt(passage, offset);
        if (offset < row.Line.Start) return null;

        var inToken = row.Token.Touches(FileRange.At(offset)) ? Math.Min(offset - row.Token.Start, row.Words.Length) : 0;
        var entities = passage.Overlapping(row.Words);
        var level = Editor.TagsIn(row).FindIndex(tag => tag.Touches(FileRange.At(offset)));
        var ofTag = entities.Find(entity => ((RowEntity)entity).Runs.Exists(run => run.Level == level));
        return new(
            passage, row.Words.Start + inToken, row.Token.Start + inToken, ofTag ?? entities.LastOrDefault(), ofTag is not null);
    }

    public override IEnumerable<Place> UnreadPlaces(IEntityGuesser? guesser) => base.UnreadPlaces(guesser).Concat(
        from source in _badCells.Count > 0 ? _sources : []
        from row in source.Rows
        where row.HasUnknownTag
        select new Place(source.Passage, row.Words));

    public override string? ObstacleTo(AnnotationChange change)
    {
        if (base.ObstacleTo(change) is { } obstacle) return obstacle;
        var source = _sources[change.Passage.Number];
        if (change.Placed.Any(placed => !source.SentenceAt(placed.Span.Start).Words.Contains(placed.Span)))
            return "A tag cannot run past the end of its sentence.";
        if (_badCells.Count > 0
            && source.RowsOf(change.Extent) is var (start, end)
            && source.Rows[start..end].Exists(row => row.HasUnknownTag))
            return "A tag there cannot be read. Repair it first.";

        // Where the levels are not understood, a finding is still worth reporting.
        if (Levels.ReadOnlyReason is not null) return null;
        if (new Relayout(this, source, Levels).Of(change) is not var (_, fresh))
            return Levels.Count == 1
                ? "The file cannot hold a tag inside another."
                : $"The file holds {Levels.Count} levels of tags only.";
        if (!fresh.TrueForAll(Editor.CanSpell)) return "The file has no label for that type.";
        return Dialect.Shape == TagShape.TypeOnly && TouchesItsType(source, change, fresh)
            ? "Tags with no prefix cannot keep two entities of one type apart."
            : null;
    }

    public override IEnumerable<WrittenType> WrittenTypes() =>
        from row in _sources.SelectMany(source => source.Rows)
        where !Array.TrueForAll(row.Tags, tag => tag.IsOutside)
        from tag in Editor.TagsIn(row).Index()
        where !row.TagAt(tag.Index).IsOutside
        select new WrittenType(Dialect.TypeIn(tag.Item), row.TagAt(tag.Index).Type);

    public override string Escape(string type) => _reading.Syntax.Escape(type);

    public override FilePart? PartAround(FileRange edited, AnnotationChange? change)
    {
        var number = _sources.FirstAtLeast(edited.End, source => source.Sentences[^1].Lines.End);
        if (number == _sources.Count) return null;
        var sentences = _sources[number].Sentences;
        var sentence = sentences[sentences.FirstAtLeast(edited.End, sentence => sentence.Lines.End)];
        return sentence.Lines.Contains(edited)
            ? new(sentence.Lines, sentence.Words.Start, text =>
                new RowFile(Format, new(Name, text), Types, _reading.ReadPart(text)))
            : null;
    }

    public override AnnotatedText DocumentOf(Passage passage)
    {
        var source = _sources[passage.Number];
        var broken = _badSequences.Count + _badCells.Count > 0
            ? source.Runs.Where(run => Scheme.FirstBreakIn(source, run) is not null)
            : [];
        return base.DocumentOf(passage) with
        {
            Tokens = passage.Tokens,
            PartsOfSpeech = _reading.PartOfSpeechOf is { } tagOf ? () => PartsOfSpeechIn(source, tagOf) : null,
            Scheme = Dialect.Shape == TagShape.TypeOnly ? null : Scheme.Name,
            Mended = SpansOf(source, broken),
            InColumn = _reading.Syntax.Columns > 1 && Levels.IsOuterFirst
                ? column => SpansOf(source, source.Runs.Where(run => run.Level == column))
                : null,
        };
    }

    public override FileRange ExtentOf(Passage passage)
    {
        var rows = _sources[passage.Number].Rows;
        return rows[0].Line.Union(rows[^1].Line);
    }

    public override int ToText(Passage passage, int offset)
    {
        var row = RowAt(passage, offset);
        return offset >= row.Token.End
            ? row.Words.End
            : row.Words.Start + Math.Clamp(offset - row.Token.Start, 0, row.Words.Length);
    }

    protected override EditPlan Write(IReadOnlyList<AnnotationChange> changes) => EditPlan.Combine(changes
        .GroupBy(change => _sources[change.Passage.Number].SentenceAt(change.Extent.Start))
        .Select(inSentence => Write(AnnotationChange.Combine([.. inSentence]))));

    private TagScheme SchemeOf(TagDialect dialect, ReadingOptions options)
    {
        if (dialect.Shape == TagShape.TypeOnly) return TagScheme.Iob1;
        return options.Scheme is { } name
            ? TagScheme.ByName[name]
            : Decide(census => TagScheme.Count(_sources, census), TagScheme.Of)
            ?? TagScheme.OfLabels((dialect.Names?.Keys ?? []).SelectMany(cell => dialect.Parse(cell) ?? []));
    }

    private static List<EntitySpan> SpansOf(RowPassage source, IEnumerable<TagRun> runs) =>
        [.. runs.Select(run => new EntitySpan(source.PlaceOf(run.Rows).Span, run.Type)).Where(entity => !entity.Range.IsEmpty)];

    private static List<EntitySpan> PartsOfSpeechIn(RowPassage source, Func<TagRow, string?> tagOf) =>
    [
        .. from row in source.Rows
           let tag = row.Token.IsEmpty ? null : tagOf(row)
           where tag is not null
           select new EntitySpan(row.Words, tag),
    ];

    private static bool TouchesItsType(RowPassage source, AnnotationChange change, List<TagRun> fresh)
    {
        var changed = source.RowsOf(change.Extent);
        return fresh.Exists(
            run => IsBeside(run, run.Rows.Start, run.Rows.Start - 1) || IsBeside(run, run.Rows.End, run.Rows.End));

        bool IsBeside(TagRun run, int edge, int row) => !source.IsSentenceEdge(edge) && (changed.Contains(new(row, row + 1))
            ? fresh.Exists(other => other.Type == run.Type && other.Rows.Contains(new(row, row + 1)))
            : source.Rows[row].TagAt(run.Level).Type == run.Type);
    }

    private IEnumerable<Fault> DoubledEntities() =>
        from source in _sources
        from entity in source.Entities
        where entity.Runs.Count > 1
        select DuplicateFault.Of(this, entity, () => Editor.Replace(source, entity.Runs[1..], []));

    private Loss LossOf(Fault fault, string verb, bool isEntity) =>
        new(
            $"{Name}:{Region.Of(Lines, fault.Range)}",
            $"{verb} an invalid sequence: {fault.Message}",
            isEntity)
        { IsFault = true };

    private EditPlan Write(AnnotationChange change)
    {
        var source = _sources[change.Passage.Number];
        return new Relayout(this, source, Levels).Of(change) is var (old, fresh)
            ? EditPlan.Of(Editor.Replace(source, [.. old.Except(fresh)], [.. fresh.Except(old)]))
            : EditPlan.Refuse("The file has too few levels of tags for all these changes at once.");
    }

    /// <summary>The row at a file offset, else the next one, else the last.</summary>
    private TagRow RowAt(Passage passage, int offset)
    {
        var rows = _sources[passage.Number].Rows;
        return rows[Math.Min(rows.Count - 1, rows.FirstAtLeast(offset, row => row.Line.End))];
    }
}
