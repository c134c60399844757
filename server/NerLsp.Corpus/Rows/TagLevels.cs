using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <summary>How a file keeps nested entities: in a column for each level, or in joint tags such as <c>B-LOC+I-ORG</c>.</summary>
/// <param name="IsStacked">Its joint tags leave out the levels that a token does not have.</param>
/// <param name="HasOutsideCell">Some cell is the tag for no entity, alone.</param>
internal sealed record TagLevels(int Count, bool IsJoint, bool IsStacked, bool IsOuterFirst, bool HasOutsideCell)
{
    // Where a cell holds as many tags as its token has, there is always room for one more.
    private const int MostStacked = 16;

    private enum Sign
    {
        OuterFirst,
        InnerFirst,
        OutsideCell,
    }

    public string? ReadOnlyReason { get; private init; }

    public static void CountIn(RowReading reading, Census census)
    {
        foreach (var tags in reading.Cells.Known.Values.Where(tags => tags is not [{ IsOutside: true }]))
            census.Add(new TagsInACell(tags.Length));
        if (reading.Cells.Known.ContainsKey(reading.Syntax.Dialect.Outside)) census.Add(Sign.OutsideCell);
        census.AddEach(
            from entity in reading.Passages.SelectMany(passage => passage.Entities)
            where entity.Parent is { } outer && outer.Span != entity.Span
            let distance = entity.Runs[0].Level - ((RowEntity)entity.Parent!).Runs[0].Level
            where distance != 0
            select distance > 0 ? Sign.OuterFirst : Sign.InnerFirst);
    }

    /// <param name="columns">How many columns of tags are read.</param>
    public static TagLevels Of(Census census, int columns)
    {
        var partCounts = census.Of<TagsInACell>().Select(cells => cells.Key.Count).ToList();
        var parts = partCounts.DefaultIfEmpty(1).Max();
        var (isJoint, isStacked) = (parts > 1, partCounts.Count > 1);
        var outerFirstVotes = census[Sign.OuterFirst] - census[Sign.InnerFirst];
        return new(
            isStacked ? Math.Max(parts, MostStacked) : isJoint ? parts : columns,
            isJoint,
            isStacked,
            IsOuterFirst: outerFirstVotes == 0 ? isStacked || !isJoint : outerFirstVotes > 0,
            HasOutsideCell: census[Sign.OutsideCell] > 0)
        {
            ReadOnlyReason = isJoint && columns > 1
                ? "It has several tags in a cell and several columns of them, so it is not clear where a new one goes."
                : null,
        };
    }

    /// <summary>The levels where the file's habit puts some nested spans, which stand in reading order.</summary>
    public int[] LevelsFor(List<TextRange> spans)
    {
        var levels = IsOuterFirst ? Nesting.LevelsFromOutside(spans, span => span) : Nesting.Levels(spans, span => span);
        return Array.ConvertAll(levels, level => level - 1);
    }

    private readonly record struct TagsInACell(int Count);
}
