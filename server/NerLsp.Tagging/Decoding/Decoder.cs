using NerLsp.Crf;
using NerLsp.Tagging.Extraction;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Decoding;

/// <summary>Runs a model's chains on one sentence of tokens at a time. Not thread-safe.</summary>
internal sealed class Decoder
{
    private readonly Model _model;
    private readonly List<Feature> _loose = [];
    private readonly ChainScorer[] _scorers;
    private readonly ChainScorer? _typeScorer;
    private int[] _path = [];
    private List<Mention> _best = [];
    private TypeScores? _types;

    public Decoder(Model model, Vocabulary vocabulary)
    {
        (_model, Analyzer) = (model, new(model.Recipe, model.Lexicon, model.Teacher, vocabulary));
        _scorers = [.. model.Chains.Select(chain => new ChainScorer(Analyzer.Extractor, chain))];
        if (_scorers is [.. var others, { Chain.Role.Inference: Inference.Voting } last])
            (_scorers, _typeScorer) = (others, last);
    }

    public Analyzer Analyzer { get; }

    /// <summary>That of the first chain, valid after <see cref="Candidates"/>.</summary>
    public Posterior FirstPosterior => _scorers[0].Posterior;

    /// <summary>The sentence that was decoded last.</summary>
    public Sequence Sequence { get; private set; }

    /// <summary>Decodes a sentence of at least one token.</summary>
    /// <returns>Its most probable mentions, in reading order.</returns>
    public List<Mention> Best(WordType[] tokens)
    {
        Sequence = Analyzer.Analyze(tokens, _model.CorpusLists);
        _loose.Clear();
        Analyzer.Extractor.OfSentence(Sequence, _loose);
        var best = new List<Mention>();
        foreach (var scorer in _scorers)
        {
            if (scorer.Chain.Role.SeesOuter) FeatureExtractor.OfOuter(Sequence.Map.ToItems(best), Sequence.Items, _loose);
            scorer.Score(Sequence, _loose);
            best = scorer.Chain.Role.Merge(best, Find(scorer));
        }

        if (_typeScorer is null) return best;
        _typeScorer.Score(Sequence, _loose);
        _types = new(Sequence.Map, _typeScorer.Lattice);
        return _best = _types.Typed(best);
    }

    /// <summary>The candidates of the sentence that was decoded last, the most probable first.</summary>
    public PossibleMention[] Candidates()
    {
        var (marginals, map) = (new Dictionary<Mention, float>(), Sequence.Map);
        foreach (var scorer in _scorers)
        {
            scorer.Posterior.Compute();
            var kinds = scorer.Chain.Labels.Kinds.Where(kind => Answers(scorer.Chain.Role, kind.Level, kind.Type)).ToArray();
            SpanMarginals.Add(scorer.Posterior, Sequence.Items.Length, kinds, marginals);
        }

        return
        [
            .. (_types?.Typed(marginals, _best) ?? marginals).Where(pair => pair.Value >= SpanMarginals.Smallest)
                .Select(pair => new PossibleMention(map.ToTokens(pair.Key), pair.Value))
                .OrderByDescending(candidate => candidate.Marginal),
        ];
    }

    /// <summary>That of the best paths through the sentence that was decoded last.</summary>
    public double ProbabilityOfBest() => Math.Exp((_types?.Of(_best) ?? 0) + _scorers.Sum(scorer =>
    {
        var path = Buffers.Ensure(ref _path, Sequence.Items.Length);
        scorer.Lattice.BestPath(path);
        return scorer.Lattice.ScoreOf(path) - scorer.Posterior.Compute();
    }));

    /// <summary>The first chain's best annotations of the sentence that was decoded last, in order.</summary>
    public List<List<Mention>> NBest(int count) =>
        Crf.NBest.Of(_scorers[0].Lattice, count).ConvertAll(found => MentionsOf(_scorers[0].Chain, found.Path));

    /// <summary>The scores of the sentence that was decoded last, to keep.</summary>
    public IChainScores[] Scores()
    {
        var ofPaths = _scorers.Select(scorer => new PathScores(scorer.Chain, Sequence.Map, scorer.Lattice));
        return _types is null ? [.. ofPaths] : [.. ofPaths, _types];
    }

    private List<Mention> Find(ChainScorer scorer)
    {
        var (chain, map) = (scorer.Chain, Sequence.Map);
        if (chain.Role.Inference == Inference.ConditionalModes)
            return SplitTags.Decode(
                    SplitTags.GraphFor(chain.Labels.Tags).Decode(scorer.Lattice.ColumnScores, chain.Weights.Width, chain.Factors))
                .ConvertAll(map.ToTokens);
        var path = Buffers.Ensure(ref _path, Sequence.Items.Length);
        if (chain.Role.IsDirected) MarkovSearch.BestPath(scorer, Sequence.Items, path);
        else scorer.Lattice.BestPath(path);
        return MentionsOf(chain, path);
    }

    private List<Mention> MentionsOf(Chain chain, ReadOnlySpan<int> path)
    {
        var found = new List<Mention>();
        foreach (var (mention, level) in chain.Labels.Decode(path))
            if (Answers(chain.Role, level, mention.Type)) found.Add(Sequence.Map.ToTokens(mention));
        return found;
    }

    private bool Answers(ChainRole role, int level, int type) =>
        level >= role.AnswersFrom
        && (!role.IsDirected || _model.BackwardTypes.Contains(type) == (role.Inference == Inference.Backward));
}
