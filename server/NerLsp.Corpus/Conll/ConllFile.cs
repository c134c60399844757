using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>A CoNLL file as passages. <c>-DOCSTART-</c> and <c># newdoc</c> keep several apart.</summary>
internal sealed class ConllFile : AnnotatedFile
{
    private readonly ConllLayout _layout;
    private readonly List<ConllPassage> _sources;
    private readonly List<string> _spellings;

    public ConllFile(FileFormat format, FileContent content, TypeNames types, ConllLayout layout)
        : base(format, content, types)
    {
        var reader = new ConllReader(content, layout);
        _layout = layout;
        _sources = reader.Passages;
        _spellings = [.. reader.Spellings];
        Losses = reader.Losses;
        Passages = _sources.ConvertAll(source => source.Passage);
        Faults = EntityFaults.Find(this);
    }

    public override IReadOnlyList<Passage> Passages { get; }

    public override IReadOnlyList<Fault> Faults { get; }

    public override IEnumerable<Loss> Losses { get; }

    public override string? ReadOnlyReason => Levels.ReadOnlyReason is { } reason ? $"This file is not changed. {reason}" : null;

    private ConllLevels Levels => field ??= new(_layout, _sources, _spellings);

    private ConllEditor Editor => field ??= new(Text, _layout, Levels, ConllScheme.Of(_sources), _spellings);

    public override FileRange Locate(Place place)
    {
        var source = _sources[place.Passage.Number];
        var rows = source.RowsOf(place.Span);
        return source.Rows[Math.Min(rows.Start, source.Rows.Count - 1)].Token.Union(source.Rows[Math.Max(0, rows.End - 1)].Token);
    }

    public override EntityMarkup MarkupOf(Entity entity)
    {
        var rows = _sources[entity.Passage.Number].Rows;
        var run = ((ConllEntity)entity).Runs[0];
        var own = rows[run.Rows.Start..run.Rows.End].FindAll(row => !row.Token.IsEmpty);
        var types = own.SelectMany(Editor.TagsIn).Where(tag => tag.Level == run.Level).Select(tag => TypeIn(tag.Range));
        return EntityMarkup.WithoutTags([.. own.Select(row => row.Token)], [.. types]);
    }

    /// <summary>A cursor anywhere in a row is on its token. On a tag, it means the entity of that level.</summary>
    public override Cursor? CursorAt(int offset)
    {
        if (PassageAt(offset) is not { } passage) return null;

        var row = RowAt(passage, offset);
        if (offset < row.Line.Start) return null;

        var isOnToken = row.Token.Touches(FileRange.At(offset));
        var inToken = isOnToken ? offset - row.Token.Start : 0;
        var entities = passage.Overlapping(row.Words);
        var levels = Editor.TagsIn(row).Where(tag => tag.Range.Touches(FileRange.At(offset))).Select(tag => tag.Level).ToList();
        var ofTag = entities.Find(entity => ((ConllEntity)entity).Runs.Exists(run => levels.Contains(run.Level)));
        return new(
            passage, row.Words.Start + inToken, row.Token.Start + inToken, ofTag ?? entities.LastOrDefault(), ofTag is not null);
    }

    public override string? ObstacleTo(AnnotationChange change)
    {
        if (base.ObstacleTo(change) is { } obstacle) return obstacle;

        var source = _sources[change.Passage.Number];
        if (change.Placed.Any(placed => !source.SentenceAt(placed.Span.Start).Words.Contains(placed.Span)))
            return "A tag cannot run past the end of its sentence.";

        // Where the levels are not understood, a finding is still worth reporting.
        if (Levels.ReadOnlyReason is not null || new ConllRelayout(this, source, Levels).Of(change) is not null) return null;
        return Levels.Count == 1
            ? "The file cannot hold a tag inside another."
            : $"The file holds {Levels.Count} levels of tags only.";
    }

    public override IEnumerable<WrittenType> WrittenTypes() =>
        from row in _sources.SelectMany(source => source.Rows)
        where !Array.TrueForAll(row.Tags, tag => tag.IsOutside)
        from tag in Editor.TagsIn(row)
        where !row.TagAt(tag.Level).IsOutside
        select new WrittenType(TypeIn(tag.Range), row.TagAt(tag.Level).Type);

    public override FilePart? PartAround(FileRange edited, AnnotationChange? change)
    {
        if (change is null) return null;

        var sentence = _sources[change.Passage.Number].SentenceAt(change.Extent.Start);
        if (!sentence.Lines.Contains(edited)) return null;
        return new(sentence.Lines, sentence.Words.Start, text => new ConllFile(Format, new(Name, text), Types, _layout));
    }

    protected override AnnotatedText DocumentOf(Passage passage) => base.DocumentOf(passage) with
    {
        Tokens = passage.Tokens,
        PartsOfSpeech = _layout.HasPartsOfSpeech ? PartsOfSpeechIn(_sources[passage.Number]) : null,
    };

    protected override FileRange ExtentOf(Passage passage)
    {
        var rows = _sources[passage.Number].Rows;
        return rows[0].Line.Union(rows[^1].Line);
    }

    protected override int ToText(Passage passage, int offset)
    {
        var row = RowAt(passage, offset);
        return row.Words.Start + Math.Clamp(offset - row.Token.Start, 0, row.Token.Length);
    }

    protected override EditPlan Write(IReadOnlyList<AnnotationChange> changes) => EditPlan.Combine(changes
        .GroupBy(change => _sources[change.Passage.Number].SentenceAt(change.Extent.Start))
        .Select(inSentence => Write(AnnotationChange.Combine([.. inSentence]))));

    /// <summary>The type follows the prefix and its hyphen.</summary>
    private static FileRange TypeIn(FileRange tag) => tag with { Start = tag.Start + 2 };

    private EditPlan Write(AnnotationChange change)
    {
        var source = _sources[change.Passage.Number];
        return new ConllRelayout(this, source, Levels).Of(change) is var (old, fresh)
            ? EditPlan.Of(Editor.Replace(source, old, fresh))
            : EditPlan.Refuse("The file has too few levels of tags for all these changes at once.");
    }

    /// <summary>The row at a file offset, else the next one, else the last.</summary>
    private ConllRow RowAt(Passage passage, int offset)
    {
        var rows = _sources[passage.Number].Rows;
        return rows[Math.Min(rows.Count - 1, rows.FirstAtLeast(offset, row => row.Line.End))];
    }

    private List<EntitySpan> PartsOfSpeechIn(ConllPassage source)
    {
        var tagged = new List<EntitySpan>();
        var cells = new List<FileRange>();
        foreach (var row in source.Rows.Where(row => !row.Token.IsEmpty))
        {
            _layout.Split(Text, row.Line, cells);
            if (_layout.PartOfSpeechIn(Text, cells) is { } tag) tagged.Add(new(row.Words, tag));
        }

        return tagged;
    }
}
