using NerLsp.Corpus.Text;
using NerLsp.Tagging.Labels;

namespace NerLsp.Tagging.Decoding;

internal readonly record struct PossibleMention(Mention Mention, float Marginal);

internal interface IScoreSource
{
    IChainScores[] ScoresAgain();
}

/// <summary>What a model makes of one sentence. It depends on the sentence's plain text alone.</summary>
/// <param name="Tokens">Ranges in the sentence.</param>
/// <param name="Words">A hash of each token's form.</param>
/// <param name="Best">The most probable annotation, in reading order.</param>
/// <param name="Candidates">Every entity that the model gives a chance, the most probable first.</param>
internal sealed record Reading(TextRange[] Tokens, uint[] Words, IReadOnlyList<Mention> Best, PossibleMention[] Candidates)
{
    private IScoreSource? _source;
    private IChainScores[]? _scores = [];

    /// <summary>One for each chain.</summary>
    public IChainScores[] Scores
    {
        get => Volatile.Read(ref _scores) ?? _source!.ScoresAgain();
        init => _scores = value;
    }

    /// <summary>The scores take ten times the memory of the rest, and are seldom asked for once the tags are judged.</summary>
    public void ReleaseScores(IScoreSource source)
    {
        _source = source;
        Volatile.Write(ref _scores, null);
    }
    /// <summary>The log-probability of an annotation, up to a constant of the sentence.</summary>
    public double ScoreOf(IReadOnlyList<Mention> mentions) => Scores.Sum(chain => chain.Of(mentions));

    /// <summary>Whether the model knows the kind of nesting that an annotation has around some tokens.</summary>
    public bool CanExpress(List<Mention> mentions, TokenRange tokens)
    {
        var around = mentions.Where(mention => mention.Tokens.Overlaps(tokens))
            .Aggregate(tokens, (all, mention) => all.Union(mention.Tokens));
        var nearby = mentions.FindAll(mention => around.Contains(mention.Tokens));
        return Array.TrueForAll(Scores, chain => chain.CanExpress(nearby));
    }

    public float MarginalOf(Mention mention)
    {
        foreach (var candidate in Candidates)
            if (candidate.Mention == mention) return candidate.Marginal;
        return 0;
    }

    /// <summary>For each token, whether it has small letters and no capital.</summary>
    public bool[] IsLowerCase { get; init; } = [];

    public TextRange RangeOf(TokenRange tokens) => new(Tokens[tokens.Start].Start, Tokens[tokens.End - 1].End);
}
