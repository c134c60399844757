using System.Numerics.Tensors;
using NerLsp.Corpus.Text;
using NerLsp.Crf;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;

namespace NerLsp.Tagging.Decoding;

/// <summary>Each item's vote for each type, from which the type of any span follows.</summary>
internal sealed class TypeScores : IChainScores
{
    // A model that is unsure of a span would else propose every type for it.
    private const int MostTypesOfASpan = 4;

    private readonly ItemMap _map;
    private readonly Transitions _transitions;
    private readonly int _types;

    // [length][types]
    private readonly Half[] _votes;

    public TypeScores(ItemMap map, Lattice lattice)
    {
        var graph = lattice.Transitions.Graph;
        _map = map;
        _transitions = lattice.Transitions;
        _types = graph.Count - 1;
        _votes = new Half[lattice.Length * _types];
        for (var item = 0; item < lattice.Length; item++)
        {
            var votes = lattice.LabelScores.Slice(item * graph.Stride + TypeVoting.LabelOf(0), _types);
            TensorPrimitives.ConvertToHalf(votes, _votes.AsSpan(item * _types, _types));
        }
    }

    /// <summary>A span has one type.</summary>
    public bool CanExpress(IReadOnlyList<Mention> mentions) =>
        mentions.DistinctBy(mention => mention.Tokens).Count() == mentions.Count;

    public double Of(IReadOnlyList<Mention> mentions)
    {
        var aligned = _map.ToItems(mentions);
        Span<float> scores = stackalloc float[_types];
        var sum = 0.0;
        foreach (var mention in aligned)
        {
            LogProbabilities(mention.Tokens, aligned, scores);
            sum += scores[mention.Type];
        }

        return sum;
    }

    public void Label(IReadOnlyList<Mention> annotation, Span<int> labels)
    {
        var aligned = _map.ToItems(annotation);
        Span<int> voters = stackalloc int[TypeVoting.MostVoters];
        labels.Fill(-1);
        foreach (var mention in aligned)
        {
            foreach (var item in TypeVoting.VotersOf(mention.Tokens, aligned, voters))
                labels[item] = TypeVoting.LabelOf(mention.Type);
        }
    }

    /// <summary>Gives each span of an annotation its likeliest type.</summary>
    public List<Mention> Typed(List<Mention> spans)
    {
        var aligned = _map.ToItems([.. spans.DistinctBy(span => span.Tokens)]);
        Span<float> scores = stackalloc float[_types];
        var typed = new List<Mention>();
        foreach (var span in aligned)
        {
            LogProbabilities(span.Tokens, aligned, scores);
            typed.Add(_map.ToTokens(span with { Type = TensorPrimitives.IndexOfMax<float>(scores) }));
        }

        return typed;
    }

    /// <summary>Shares each span's probability among its likeliest types.</summary>
    /// <param name="spans">In items, at each level that they may stand at.</param>
    /// <param name="best">It tells which spans have others inside them.</param>
    public Dictionary<Mention, float> Typed(Dictionary<Mention, float> spans, List<Mention> best)
    {
        var aligned = _map.ToItems(best);
        Span<float> scores = stackalloc float[_types];
        var typed = new Dictionary<Mention, float>();
        foreach (var (span, marginal) in spans.AggregateBy(pair => pair.Key.Tokens, 0f, (sum, pair) => sum + pair.Value))
        {
            LogProbabilities(span, aligned, scores);
            for (var rank = 0; rank < Math.Min(_types, MostTypesOfASpan); rank++)
            {
                var type = TensorPrimitives.IndexOfMax<float>(scores);
                typed[new(span.Start, span.End, type)] = Math.Min(1, marginal) * MathF.Exp(scores[type]);
                scores[type] = float.NegativeInfinity;
            }
        }

        return typed;
    }

    private void LogProbabilities(TokenRange span, IReadOnlyList<Mention> annotation, Span<float> scores)
    {
        // Training takes each span as a sequence of one item, so the ways in and out of it are the type's prior.
        var graph = _transitions.Graph;
        TensorPrimitives.Add(
            Row(graph.TransitionIndex(LabelGraph.Edge, 1)), Row(graph.TransitionIndex(1, LabelGraph.Edge)), scores);
        Span<float> scratch = stackalloc float[_types];
        foreach (var item in TypeVoting.VotersOf(span, annotation, stackalloc int[TypeVoting.MostVoters]))
        {
            TensorPrimitives.ConvertToSingle(_votes.AsSpan(item * _types, _types), scratch);
            TensorPrimitives.Add(scores, scratch, scores);
        }

        TensorPrimitives.Subtract(scores, TensorPrimitives.Max<float>(scores), scores);
        TensorPrimitives.Exp(scores, scratch);
        TensorPrimitives.Subtract(scores, MathF.Log(TensorPrimitives.Sum<float>(scratch)), scores);
    }

    private ReadOnlySpan<float> Row(int start) => _transitions.Scores.AsSpan(start, _types);
}
