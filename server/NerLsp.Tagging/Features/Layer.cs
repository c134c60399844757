using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Features;

/// <summary>The kinds of thing that a token is, each with features of its own.</summary>
internal enum LayerKind
{
    Token,

    /// <summary>The shapes of the token and the next one.</summary>
    ShapePair,

    /// <summary>The word that the token is part of.</summary>
    Segment,
    PreviousSegment,
    NextSegment,
    Boundary,
    Pattern,
    List,
    CorpusList,
    Prediction,
    LooseList,
    NgramWord,
    CharacterList,
}

/// <summary>
/// A kind of unit with its templates. A token sees the units from <see cref="First"/> to <see cref="Last"/> places away.
/// </summary>
internal sealed record Layer(LayerKind Kind, (Template Template, int Reach)[] Templates)
{
    public int First { get; } = -Templates.Max(template => template.Reach);

    public int Last { get; } = Templates.Max(template => template.Reach) - (Kind == LayerKind.ShapePair ? 1 : 0);

    public int Slots => Last - First + 1;

    public static Layer[] For(FeatureOptions options)
    {
        var unigrams = options.Unigrams.Select(pair => (Kind: KindOf(pair.Key), Template: pair.Key, Reach: pair.Value / 2));
        var neighbours = unigrams.Where(entry => entry.Template == Template.Neighbours)
            .Select(entry => entry with { Kind = LayerKind.NextSegment });
        var shapePairs = options.Bigrams.Where(pair => IsShape(pair.Key))
            .Select(pair => (Kind: LayerKind.ShapePair, Template: pair.Key, Reach: pair.Value / 2));
        return
        [
            .. unigrams.Concat(neighbours)
                .Concat(shapePairs)
                .OrderBy(entry => (entry.Kind, entry.Template))
                .GroupBy(
                    entry => entry.Kind,
                    (kind, entries) => new Layer(kind, [.. entries.Select(entry => (entry.Template, entry.Reach))])),
        ];
    }

    public static bool IsShape(Template template) =>
        template is Template.Shape or Template.ShortShape or Template.Category or Template.Flags;

    private static LayerKind KindOf(Template template) => template switch
    {
        Template.Segment or Template.SegmentCluster or Template.SegmentVector => LayerKind.Segment,
        Template.Neighbours => LayerKind.PreviousSegment,
        Template.Boundary => LayerKind.Boundary,
        Template.Pattern => LayerKind.Pattern,
        Template.List => LayerKind.List,
        Template.CorpusList => LayerKind.CorpusList,
        Template.Prediction => LayerKind.Prediction,
        Template.LooseList => LayerKind.LooseList,
        Template.NgramWord => LayerKind.NgramWord,
        Template.CharacterList => LayerKind.CharacterList,
        _ => LayerKind.Token,
    };
}

/// <summary>
/// A unit is what a token is in one layer: a word, a pair of shapes or some marks. It is one number, from which its
/// features follow, and unit 0 has none.
/// </summary>
internal static class Units
{
    private const int ShapeBits = 32;

    public static ulong Of(WordType word) => (ulong)word.Id + 1;

    public static ulong OfShapes(WordType word, WordType next) => ((ulong)(word.ShapeId + 1) << ShapeBits) | (uint)next.ShapeId;

    /// <summary>The word of a unit, or two words with its shapes. Marks have none.</summary>
    public static (WordType? Word, WordType? Next) WordsOf(ulong unit, LayerKind kind, Vocabulary vocabulary) => kind switch
    {
        LayerKind.ShapePair => (vocabulary.FirstOfShape((int)(unit >> ShapeBits) - 1), vocabulary.FirstOfShape((int)unit)),
        < LayerKind.Boundary => (vocabulary.WordAt((int)unit - 1), null),
        _ => (null, null),
    };
}
