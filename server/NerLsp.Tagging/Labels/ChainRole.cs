using NerLsp.Corpus;
using NerLsp.Corpus.Text;

namespace NerLsp.Tagging.Labels;

/// <summary>The ways of recognising nested entities.</summary>
internal enum Strategy
{
    /// <summary>One chain over joint tags.</summary>
    Joint,

    /// <summary>One flat chain for each level.</summary>
    Separated,

    /// <summary>A flat chain for level 1, and the joint chain for the levels above it.</summary>
    Hybrid,

    /// <summary>
    /// A flat chain for the outermost entities, and one for those directly inside them that sees the first one's result.
    /// </summary>
    Stacked,

    /// <summary>The same two levels as one factor graph, with each tag split into its prefix and its type.</summary>
    SplitTag,

    /// <summary>Second-order maximum-entropy Markov models over joint tags, one from the left and one from the right.</summary>
    Bidirectional,

    /// <summary>One chain over joint tags with no types, and a classifier that gives each span its type.</summary>
    Layered,
}

/// <summary>How a chain finds its best labels. The numbers are stored in models.</summary>
internal enum Inference
{
    Viterbi = 0,
    ConditionalModes = 1,
    Forward = 2,
    Backward = 3,

    /// <summary>It has no path to find. The items of a span vote for its type.</summary>
    Voting = 4,
}

/// <summary>The part that one chain plays in a model.</summary>
/// <param name="LowestLevel">It learns the entities from this level up to <paramref name="HighestLevel"/>.</param>
/// <param name="AnswersFrom">Its own lower levels are context, and another chain answers for them.</param>
/// <param name="FromOutside">Its levels count from the outside, as GermEval's do.</param>
internal readonly record struct ChainRole(
    int LowestLevel, int HighestLevel, int AnswersFrom, bool FromOutside = false, Inference Inference = Inference.Viterbi)
{
    /// <summary>It takes the entities that the chain before it found as features.</summary>
    public bool SeesOuter => FromOutside && LowestLevel > 1;

    /// <summary>It finds spans only. Its labels have each span's level, from 0, in the place of a type.</summary>
    public bool IsUntyped { get; init; }

    public bool IsDirected => Inference is Inference.Forward or Inference.Backward;

    public static ChainRole[] For(Strategy strategy, int depth) => strategy switch
    {
        Strategy.Separated => [.. Enumerable.Range(1, depth).Select(level => new ChainRole(level, level, 1))],
        Strategy.Hybrid when depth > 1 => [new(1, 1, 1), new(1, depth, 2)],
        Strategy.Stacked =>
        [
            .. Enumerable.Range(1, Math.Min(2, depth)).Select(level => new ChainRole(level, level, 1, FromOutside: true)),
        ],
        Strategy.SplitTag => [new(1, 2, 1, FromOutside: true, Inference.ConditionalModes)],
        Strategy.Bidirectional =>
        [
            new(1, depth, 1, Inference: Inference.Forward),
            new(1, depth, 1, Inference: Inference.Backward),
        ],
        Strategy.Layered => [new(1, depth, 1) { IsUntyped = true }, new(1, depth, 1, Inference: Inference.Voting)],
        _ => [new(1, depth, 1)],
    };

    /// <summary>Adds this chain's entities to those of the earlier ones, where they fit.</summary>
    public List<Mention> Merge(List<Mention> earlier, List<Mention> found)
    {
        if (earlier.Count == 0 && !SeesOuter) return found;

        // By the rule of Minh 2018 a higher entity gives way when it lies inside a lower one, which is more often right.
        var role = this;
        var kept = found.FindAll(mention =>
            !earlier.Exists(other => other == mention || other.Tokens.Crosses(mention.Tokens))
            && role switch
            {
                { SeesOuter: true } => earlier.Exists(other => other.Tokens.Contains(mention.Tokens)),
                { IsDirected: true } => !earlier.Exists(other => other.Tokens == mention.Tokens),
                _ => !earlier.Exists(other => other.Tokens.Contains(mention.Tokens)),
            });
        return earlier.Concat(kept).InReadingOrder(mention => mention.Tokens);
    }

    /// <summary>The mentions of an annotation that this chain learns.</summary>
    public IReadOnlyList<Mention> Pick(IReadOnlyList<Mention> mentions)
    {
        if (IsUntyped) return PickSpans(mentions);
        if (LowestLevel == 1 && mentions.Count <= HighestLevel) return mentions;
        var levels = FromOutside
            ? Nesting.LevelsFromOutside(mentions, mention => mention.Tokens)
            : Nesting.Levels(mentions, mention => mention.Tokens);
        var (lowest, highest) = (LowestLevel, HighestLevel);
        return [.. mentions.Where((_, index) => levels[index] >= lowest && levels[index] <= highest)];
    }

    private List<Mention> PickSpans(IReadOnlyList<Mention> mentions)
    {
        var spans = new List<Mention>(mentions.Count);
        foreach (var mention in mentions)
        {
            if (spans.Count == 0 || spans[^1].Tokens != mention.Tokens) spans.Add(mention);
        }

        var levels = Nesting.Levels(spans, span => span.Tokens);
        for (var index = 0; index < spans.Count; index++) spans[index] = spans[index] with { Type = levels[index] - 1 };
        var highest = HighestLevel;
        spans.RemoveAll(span => span.Type >= highest);
        return spans;
    }
}
