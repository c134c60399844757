using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Features;

/// <summary>A sentence as a chain sees it. It is valid until its analyzer takes the next sentence.</summary>
/// <param name="Items">Its tokens, or its words if the recipe takes those as items.</param>
/// <param name="Units"><c>[layer][place]</c>, with spare places before and after the items.</param>
internal readonly record struct Sequence(WordType[] Items, ItemMap Map, ulong[] Units)
{
    public const int MaxReach = 2;

    /// <summary>A hash of each item's part of speech, if a conjunction asks for it.</summary>
    public ulong[]? PartsOfSpeech { get; init; }

    /// <summary>For each item, 0 or one more than the number of its pattern, if a conjunction asks for it.</summary>
    public ulong[]? Patterns { get; init; }

    public int Places => Items.Length + 2 * MaxReach;

    public Span<ulong> UnitsOf(int layer) => Units.AsSpan(layer * Places, Places);
}

/// <summary>Converts mentions between tokens and items.</summary>
/// <param name="Starts">The first token of each item, and then the number of tokens. Null where items are tokens.</param>
internal readonly record struct ItemMap(int[]? Starts)
{
    public Mention ToTokens(Mention mention) =>
        Starts is null ? mention : mention with { Start = Starts[mention.Start], End = Starts[mention.End] };

    /// <summary>Leaves out the mentions that start or end inside a word.</summary>
    public IReadOnlyList<Mention> ToItems(IReadOnlyList<Mention> mentions) =>
        Starts is not { } starts
            ? mentions
            :
            [
                .. mentions.Select(mention =>
                        mention with
                        {
                            Start = Array.BinarySearch(starts, mention.Start),
                            End = Array.BinarySearch(starts, mention.End),
                        })
                    .Where(mention => mention.Start >= 0 && mention.End >= 0),
            ];
}
