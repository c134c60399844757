using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>
/// One version of a corpus file, as passages and faults. A format derives from it to say where a passage's words stand in
/// the file, and how a change of annotation is written. It never changes, so any thread may read it.
/// </summary>
/// <param name="setting">Given for one section of a larger file.</param>
internal abstract class AnnotatedFile(FileFormat format, FileContent content, TypeNames types, SectionSetting? setting = null)
{
    private string? _text;
    private LineMap? _standoffLines;

    public FileFormat Format => format;

    public FileContent Content => content;

    public TypeNames Types => types;

    public string Name => content.Name;

    public SectionSetting? Setting => setting;

    public int Length => content.Pieces.Length;

    /// <summary>In a file of several sections, asking for it copies them all.</summary>
    public string Text => _text ??= content.Text;

    public ILines Lines => content.Pieces;

    /// <summary>Those of the text that edits apply to.</summary>
    public ILines AnnotationLines => content.Standoff is { } standoff ? _standoffLines ??= new(standoff) : Lines;

    public virtual IReadOnlyList<Section> Sections => field ??= [new(this)];

    /// <summary>The same file as one section, for work that goes through all of it anyway. Its passages may be others.</summary>
    public virtual AnnotatedFile Whole => this;

    public abstract IReadOnlyList<Passage> Passages { get; }

    public abstract IReadOnlyList<Fault> Faults { get; }

    /// <summary>What the file has that its passages do not.</summary>
    public abstract IEnumerable<Loss> Losses { get; }

    /// <summary>The entities among those that no finding reports.</summary>
    public virtual IEnumerable<Loss> LossesBesideFaults => Losses.Where(loss => loss is { IsEntity: true, IsFault: false });

    /// <summary>What the reader has decided where the file could be read in several ways. Each is a clause.</summary>
    public virtual IReadOnlyList<string> Notices => [];

    /// <summary>Why no change can be written to this file, if none can. It is still checked.</summary>
    public virtual string? ReadOnlyReason => null;

    /// <summary>As they are written by the entities with no fault, the most frequent first.</summary>
    public virtual IReadOnlyList<string> SoundTypes =>
        Setting?.Whole.Census.Decide(TypeUses.SoundTypesIn)
        ?? (field ??= Decide(census => TypeUses.Count(this, census), TypeUses.SoundTypesIn));

    protected virtual TypeSpellings Spellings =>
        Setting?.Whole.Census.Decide(_ => new TypeSpellings(types, SoundTypes)) ?? (field ??= new(types, SoundTypes));

    /// <summary>False for raw text, and for some other file in the same syntax.</summary>
    public bool ShowsAnnotation => Passages.Any(passage => passage.IsAnnotated) || format.ShowsAnnotation(Name, content.Sample);

    public virtual string SpellingOf(string type) => Spellings.Of(type);

    /// <summary>
    /// What the whole file decides. A section takes it from the census of all, and another file counts for itself.
    /// </summary>
    public T Decide<T>(Action<Census> count, Func<Census, T> decide)
    {
        if (setting is not null) return setting.Whole.Census.Decide(decide);
        var census = new Census();
        count(census);
        return decide(census);
    }

    /// <summary>Only a format that has an <see cref="ISectionReader"/> is asked.</summary>
    public virtual SectionOutline Outline() => throw new NotSupportedException($"{format.Name} is read whole");

    /// <summary>The index of the section that a passage is in.</summary>
    public virtual int SectionOf(Passage passage) => 0;

    /// <summary>The index of the section that an offset is in.</summary>
    public virtual int SectionAt(int offset) => 0;

    public virtual int StartOfSection(int section) => 0;

    /// <summary>The index of a passage in <see cref="Passages"/>.</summary>
    public virtual int NumberOf(Passage passage) => passage.Number;

    /// <summary>The index of a passage's document in <see cref="Documents"/>.</summary>
    public virtual int DocumentNumberOf(Passage passage) => passage.Number;

    public bool StartsBefore(Place one, Place other) =>
        one.Passage == other.Passage ? one.Span.Start < other.Span.Start : NumberOf(one.Passage) < NumberOf(other.Passage);

    /// <exception cref="InputException">Its tags nest deeper than the limit.</exception>
    public void CheckNesting()
    {
        var entities = Passages.SelectMany(passage => passage.Entities);
        if (entities.FirstOrDefault(entity => entity.Level > Limits.NestingDepth) is not { } outermost) return;
        throw new InputException(
            $"{Name}:{Region.Of(Lines, MarkupOf(outermost).Whole)}",
            $"tags nest {outermost.Level} deep here, and the limit is {Limits.NestingDepth}");
    }

    /// <summary>Where some words stand in the file. They must not be empty.</summary>
    public abstract FileRange Locate(Place place);

    public virtual EntityMarkup MarkupOf(Entity entity) => EntityMarkup.WithoutTags([Locate(entity.Place)], []);

    /// <returns>Null where the file has neither text nor an entity, as in a comment.</returns>
    public abstract Cursor? CursorAt(int offset);

    /// <summary>The text of each passage that a range of the file touches. It is empty where the range holds none.</summary>
    public IEnumerable<Place> PlacesIn(FileRange range)
    {
        var first = Passages.FirstAtLeast(range.Start, passage => ExtentOf(passage).End);
        return Enumerable.Range(first, Passages.Count - first)
            .Select(number => Passages[number])
            .TakeWhile(passage => ExtentOf(passage).Start <= range.End)
            .Select(passage => new Place(passage, new(ToText(passage, range.Start), ToText(passage, range.End))));
    }

    /// <summary>Whether the file has something between two characters of a passage that keeps them apart.</summary>
    public virtual bool HasSeamAt(Passage passage, int offset) => passage.Tokens is { } tokens
        && tokens.FirstAtLeast(offset, token => token.End) is var index && index < tokens.Count && tokens[index].End == offset;

    /// <summary>Words whose annotation is there but cannot be read as an entity. Nothing is proposed on them.</summary>
    public virtual IEnumerable<Place> UnreadPlaces(IEntityGuesser? guesser) =>
        Passages.SelectMany(passage => passage.Crossing).Select(entity => entity.Place);

    /// <param name="offeredTypes">As the file spells them.</param>
    public virtual IEnumerable<Completion> CompletionsAt(
        int offset, IReadOnlyList<string> offeredTypes, IEntityGuesser guesser) =>
        [];

    /// <summary>Why the format cannot hold a change, or null if it can. It is quick, and plans no edit.</summary>
    public virtual string? ObstacleTo(AnnotationChange change)
    {
        var passage = change.Passage;
        var touched = change.Touched();
        var moved = change.Placed.Where(placed => !placed.StaysInPlace).Select(placed => placed.Span).ToList();
        var crossesAnother = moved.Exists(span =>
            passage.Overlapping(span).Exists(other => !touched.Contains(other) && other.Span.Crosses(span)));
        var placedSpans = change.Placed.Select(placed => placed.Span).InReadingOrder(span => span);
        if (crossesAnother || Nesting.SplitCrossing(placedSpans, span => span).Crossing.Count > 0)
            return "The tag would cross another.";

        return passage.Tokens is { } tokens && !moved.TrueForAll(span => StartsAndEndsWithAToken(span, tokens))
            ? "The file can tag whole tokens only."
            : null;
    }

    /// <summary>What a person must know before making a change, as a clause. Null if the change has no such cost.</summary>
    public virtual string? WarningFor(AnnotationChange change) => null;

    /// <summary>The edits that make some changes at once. They have passed the guard.</summary>
    public virtual EditPlan Plan(IReadOnlyList<AnnotationChange> changes)
    {
        if (ReadOnlyReason is { } reason) return EditPlan.Refuse(reason);

        var apart = AnnotationChange.Apart(changes);
        if (apart.Select(ObstacleTo).FirstOrDefault(obstacle => obstacle is not null) is { } first) return EditPlan.Refuse(first);

        var plan = Write(apart);
        if (plan.Refusal is not null) return plan;

        var edits = plan.Edits.Where(edit => !edit.Range.In(content.Annotations).SequenceEqual(edit.NewText)).ToList();
        return edits.Count == 0 || EditGuard.Makes(this, edits, apart)
            ? plan with { Edits = edits }
            : EditPlan.Refuse(EditGuard.Refusal);
    }

    /// <summary>Each place in the annotations where a type is written, also for what is no entity of a passage.</summary>
    public abstract IEnumerable<WrittenType> WrittenTypes();

    /// <summary>A type's name as it must be written in place of another.</summary>
    public virtual string Escape(string type) => type;

    /// <summary>The file as it reads after some edits of its annotation. Its passages keep their numbers.</summary>
    public virtual AnnotatedFile After(IEnumerable<TextEdit> edits)
    {
        var edited = content.WithAnnotations(TextEdit.Apply(content.Annotations, edits));
        return setting is null ? format.Read(edited, types) : setting.Reader.Read(edited, types, setting);
    }

    /// <summary>The same, with the file's layout and conventions decided anew.</summary>
    public virtual AnnotatedFile ReadAgain(IReadOnlyList<TextEdit> edits) => After(edits);

    /// <summary>A part of the file that reads the same alone, and holds some edits. Null stands for the whole file.</summary>
    /// <param name="change">The one change that the edits make, if they are no repair.</param>
    public virtual FilePart? PartAround(FileRange edited, AnnotationChange? change) => null;

    /// <summary>Whether a later version has all the markup of this one that is no entity, and no more faults in it.</summary>
    public virtual bool HasItsStructureIn(AnnotatedFile later) => true;

    /// <summary>The passages as the documents that training, scoring and converting take.</summary>
    public virtual List<AnnotatedText> Documents() => [.. Passages.Select(DocumentOf)];

    private ILookup<Passage, TextRange> Unsettled => field ??= Passages.SelectMany(passage => passage.Entities)
        .Where(entity => entity.IsFaulty || entity.IsOptional)
        .Select(entity => entity.Place)
        .Concat(UnreadPlaces(guesser: null))
        .ToLookup(place => place.Passage, place => place.Span);

    public virtual AnnotatedText DocumentOf(Passage passage) => new(Name, passage.Text, passage.Spans(), passage.Breaks)
    {
        Number = passage.Number,
        Unsettled = Unsettled.Contains(passage) ? Unsettled[passage].Joined() : [],
        Locate = span => Region.Of(Lines, Locate(new(passage, span))),
    };

    /// <summary>The stretch of the file that a passage was read from.</summary>
    public abstract FileRange ExtentOf(Passage passage);

    /// <summary>The offset in a passage that is nearest to one in the file.</summary>
    public abstract int ToText(Passage passage, int offset);

    protected Passage? PassageAt(int offset) => PlacesIn(FileRange.At(offset)).LastOrDefault().Passage;

    /// <param name="changes">Sorted and apart, and each free of obstacles.</param>
    protected abstract EditPlan Write(IReadOnlyList<AnnotationChange> changes);

    private static bool StartsAndEndsWithAToken(TextRange span, IReadOnlyList<TextRange> tokens)
    {
        var first = tokens.FirstAtLeast(span.Start, token => token.Start);
        var last = tokens.FirstAtLeast(span.End, token => token.End);
        return first <= last && last < tokens.Count && tokens[first].Union(tokens[last]) == span;
    }
}

/// <param name="Range">In the annotations.</param>
/// <param name="Type">What it reads as, which escapes can make differ from what is written.</param>
/// <param name="IsBroken">It stands in a tag that is too broken to be edited.</param>
internal readonly record struct WrittenType(FileRange Range, string Type, bool IsBroken = false);

/// <param name="Range">In the annotations.</param>
/// <param name="TextOffset">Where the part's plain text starts in the passage that changes.</param>
/// <param name="Read">Reads a version of the part, as one passage.</param>
internal sealed record FilePart(FileRange Range, int TextOffset, Func<string, AnnotatedFile> Read);
