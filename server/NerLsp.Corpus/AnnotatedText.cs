using NerLsp.Corpus.Text;

namespace NerLsp.Corpus;

/// <summary>A document's plain text and entities, apart from the format that it came in.</summary>
/// <param name="Name">The file that it came from.</param>
/// <param name="Entities">In reading order. Standoff formats can make them cross.</param>
/// <param name="Breaks">Offsets at which the format ends a sentence.</param>
internal sealed record AnnotatedText(string Name, string Text, IReadOnlyList<EntitySpan> Entities, IReadOnlyList<int> Breaks)
{
    /// <summary>Its index among the documents of its file.</summary>
    public int Number { get; init; }

    /// <summary>The format's own tokens, if it has any.</summary>
    public IReadOnlyList<TextRange>? Tokens { get; init; }

    /// <summary>Those tokens with their parts of speech as types, if the format has a column for them.</summary>
    public Func<IReadOnlyList<EntitySpan>>? PartsOfSpeech { get; init; }

    /// <summary>The name of the scheme of its tags, if it has a tag on each token.</summary>
    public string? Scheme { get; init; }

    /// <summary>The entities that were read from tags which break that scheme.</summary>
    public IReadOnlyList<EntitySpan> Mended { get; init; } = [];

    /// <summary>The words whose tags have a fault, or are optional. They do not show what the annotator meant.</summary>
    public IReadOnlyList<TextRange> Unsettled { get; init; } = [];

    /// <summary>The entities of a column, counted from 0, if the file has one for each level and the outermost first.</summary>
    public Func<int, IReadOnlyList<EntitySpan>>? InColumn { get; init; }

    /// <summary>Where a non-empty range of the text stands in the file.</summary>
    public Func<TextRange, Region> Locate { get; init; } = _ => new(1, 1, 1, 1);

    /// <summary>They count from the start of the range.</summary>
    public IEnumerable<EntitySpan> EntitiesStartingIn(TextRange range)
    {
        var index = Entities.FirstAtLeast(range.Start, entity => entity.Range.Start);
        for (; index < Entities.Count && Entities[index].Range.Start < range.End; index++)
            yield return Entities[index] with { Range = Entities[index].Range.Shift(-range.Start) };
    }

    /// <summary>Whole lines, each stretch but the last at least so long.</summary>
    public IEnumerable<TextRange> StretchesOf(int length)
    {
        for (int start = 0, end; start < Text.Length; start = end)
        {
            end = Text.IndexOf('\n', Math.Min(start + length, Text.Length)) is >= 0 and var lineEnd ? lineEnd + 1 : Text.Length;
            yield return new(start, end);
        }
    }

    /// <summary>Some of its text, with the entities that lie in it, for learning.</summary>
    public AnnotatedText Part(TextRange range)
    {
        if (range.Length == Text.Length) return this;
        var breaks = Breaks.Skip(Breaks.FirstAtLeast(range.Start, offset => offset)).TakeWhile(offset => offset < range.End);
        return new(
            Name,
            range.In(Text).ToString(),
            [.. EntitiesStartingIn(range).Where(entity => entity.Range.End <= range.Length)],
            [.. breaks.Select(offset => offset - range.Start)]);
    }

    /// <summary>The loss of one of its entities, for a report.</summary>
    public Loss Lost(EntitySpan entity, string reason) => new(
        $"{Name}:{Locate(entity.Range)}",
        $"left out {Excerpt.Of(entity.Type)} {Excerpt.Quoted(entity.Range.In(Text))}: {reason}",
        IsEntity: true);

    /// <summary>The entities that nest. Each that crosses an earlier one is reported.</summary>
    public List<EntitySpan> NestedEntities(Action<Loss> report)
    {
        var (nested, crossing) = Nesting.SplitCrossing(Entities, entity => entity.Range);
        foreach (var entity in crossing) report(Lost(entity, "it crosses another entity"));
        return nested;
    }
}

/// <summary>Something in a file that reading or writing could not carry over.</summary>
/// <param name="Where">The file, with the line and column if there is one.</param>
/// <param name="IsEntity">False for what only goes with the entities, such as comments and attributes.</param>
internal sealed record Loss(string Where, string What, bool IsEntity)
{
    /// <summary>A review reports it as a finding, so it needs no note there.</summary>
    public bool IsFault { get; init; }

    public override string ToString() => $"{Where}: {What}";
}
