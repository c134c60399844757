using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>
/// How a file keeps nested entities: in a column for each level, or in joint tags such as <c>B-LOC+I-ORG</c>. A slot is one
/// of those columns or parts, counted from the left.
/// </summary>
internal sealed class ConllLevels
{
    private readonly bool _isOuterFirst;

    /// <param name="spellings">The file's tag cells.</param>
    public ConllLevels(ConllLayout layout, IReadOnlyList<ConllPassage> passages, IReadOnlyList<string> spellings)
    {
        var partCounts = spellings.Where(cell => cell != "O").Select(cell => ConllTag.Parse(cell)!.Length).Distinct().ToList();
        var parts = partCounts.DefaultIfEmpty(1).Max();
        IsJoint = parts > 1;
        Count = IsJoint ? parts : layout.TagColumns.Length;

        var entities = Count > 1 ? passages.SelectMany(passage => passage.Entities).ToList() : [];
        var outerFirstVotes = entities.Where(entity => entity.Parent is { } outer && outer.Span != entity.Span)
            .Sum(entity => Math.Sign(SlotOf(entity) - SlotOf((ConllEntity)entity.Parent!)));
        _isOuterFirst = outerFirstVotes == 0 ? !IsJoint : outerFirstVotes > 0;

        if (IsJoint && (partCounts.Count > 1 || layout.TagColumns.Length > 1))
            ReadOnlyReason = "Its cells hold different numbers of tags, so it is not clear how to write a new one.";
        else if (AreLayers(entities))
            ReadOnlyReason = "Its tag columns repeat each other, so they seem to be layers and not levels of nesting.";
    }

    public int Count { get; }

    public bool IsJoint { get; }

    public string? ReadOnlyReason { get; }

    /// <summary>The slot of a level, and the level of a slot.</summary>
    public int Flip(int slotOrLevel) => IsJoint ? Count - 1 - slotOrLevel : slotOrLevel;

    /// <summary>The slots where the file's habit puts some nested spans, which stand in reading order.</summary>
    public int[] SlotsFor(List<TextRange> spans)
    {
        var levels = _isOuterFirst ? Nesting.LevelsFromOutside(spans, span => span) : Nesting.Levels(spans, span => span);
        return Array.ConvertAll(levels, level => level - 1);
    }

    private int SlotOf(ConllEntity entity) => Flip(entity.Runs[0].Level);

    /// <summary>Coarse and fine tags, or gold and predicted ones, mostly stand on the same words.</summary>
    private bool AreLayers(List<ConllEntity> entities)
    {
        var repeated = entities.Count(entity => entity.Runs.Count > 1 || entity.Parent?.Span == entity.Span);
        return repeated >= 2 && 2 * repeated > entities.Count(entity => entity.Runs.Exists(run => Flip(run.Level) == 0));
    }
}
