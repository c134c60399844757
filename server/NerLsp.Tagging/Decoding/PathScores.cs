using System.Numerics.Tensors;
using NerLsp.Crf;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;

namespace NerLsp.Tagging.Decoding;

/// <summary>The label scores of a chain whose annotations are paths.</summary>
internal sealed class PathScores : IChainScores
{
    // The price of each entity that has to be left out before the rest has labels that training has seen.
    private const double UnseenNestingPenalty = 4;

    private readonly ChainRole _role;
    private readonly ItemMap _map;
    private readonly JointLabels _labels;
    private readonly Transitions _transitions;
    private readonly int _length;

    // [length][labels]. Half precision, because an open file keeps one of these for each sentence.
    private readonly Half[] _scores;

    public PathScores(Chain chain, ItemMap map, Lattice lattice)
    {
        (_role, _map, _labels, _transitions, _length) = (chain.Role, map, chain.Labels, lattice.Transitions, lattice.Length);
        var (count, stride) = (_labels.Graph.Count, _labels.Graph.Stride);
        _scores = new Half[_length * count];
        for (var token = 0; token < _length; token++)
            TensorPrimitives.ConvertToHalf(
                lattice.LabelScores.Slice(token * stride, count), _scores.AsSpan(token * count, count));
    }

    public bool CanExpress(IReadOnlyList<Mention> mentions) =>
        _labels.Encode(_role.Pick(_map.ToItems(mentions)), new int[_length]) < 0;

    public double Of(IReadOnlyList<Mention> mentions)
    {
        var path = _length <= 512 ? stackalloc int[_length] : new int[_length];
        var score = Encode(mentions, path);
        for (var token = 0; token < _length; token++) score += (float)_scores[token * _labels.Graph.Count + path[token]];

        // The two directions of a Markov model judge the same entities, so their evidence must not count twice.
        return (score + _transitions.ScoreOf(path)) / (_role.IsDirected ? 2 : 1);
    }

    public void Label(IReadOnlyList<Mention> annotation, Span<int> labels) => Encode(annotation, labels);

    /// <summary>Finds the labels of an annotation, leaving out the entities that the chain cannot express.</summary>
    /// <returns>The price of those, as a negative score.</returns>
    private double Encode(IReadOnlyList<Mention> annotation, Span<int> path)
    {
        var aligned = _map.ToItems(annotation);
        var mentions = _role.Pick(aligned);
        var score = UnseenNestingPenalty * (aligned.Count - annotation.Count);
        while (_labels.Encode(mentions, path) is >= 0 and var token)
        {
            var rest = mentions.ToList();
            rest.RemoveAt(rest.FindIndex(mention => mention.Start <= token && token < mention.End));
            (mentions, score) = (rest, score - UnseenNestingPenalty);
        }

        return score;
    }
}
