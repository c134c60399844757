using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <summary>
/// How a file keeps nested entities: in a column for each level, or in joint tags such as <c>B-LOC+I-ORG</c>.
/// </summary>
internal sealed class TagLevels
{
    // Where a cell holds as many tags as its token has, there is always room for one more.
    private const int MostStacked = 16;

    public TagLevels(RowReading reading)
    {
        var partCounts = reading.Cells.Known.Values
            .Where(tags => tags is not [{ IsOutside: true }])
            .Select(tags => tags.Length)
            .Distinct()
            .ToList();
        var parts = partCounts.DefaultIfEmpty(1).Max();
        IsJoint = parts > 1;
        IsStacked = partCounts.Count > 1;
        Count = IsStacked ? Math.Max(parts, MostStacked) : IsJoint ? parts : reading.Syntax.Columns;

        var entities = Count > 1 ? reading.Passages.SelectMany(passage => passage.Entities) : [];
        var outerFirstVotes = entities.Where(entity => entity.Parent is { } outer && outer.Span != entity.Span)
            .Sum(entity => Math.Sign(entity.Runs[0].Level - ((RowEntity)entity.Parent!).Runs[0].Level));
        IsOuterFirst = outerFirstVotes == 0 ? IsStacked || !IsJoint : outerFirstVotes > 0;
        if (IsJoint && reading.Syntax.Columns > 1)
            ReadOnlyReason =
                "It has several tags in a cell and several columns of them, so it is not clear where a new one goes.";
    }

    public int Count { get; }
    public bool IsJoint { get; }

    /// <summary>Its joint tags leave out the levels that a token does not have.</summary>
    public bool IsStacked { get; }

    public bool IsOuterFirst { get; }
    public string? ReadOnlyReason { get; }

    /// <summary>The levels where the file's habit puts some nested spans, which stand in reading order.</summary>
    public int[] LevelsFor(List<TextRange> spans)
    {
        var levels = IsOuterFirst ? Nesting.LevelsFromOutside(spans, span => span) : Nesting.Levels(spans, span => span);
        return Array.ConvertAll(levels, level => level - 1);
    }
}
