using NerLsp.Corpus;
using NerLsp.Crf;
using NerLsp.Crf.Training;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;

namespace NerLsp.Tagging.Training;

/// <summary>What one chain learns from: the features, and each item's label.</summary>
internal sealed class ChainData
{
    private readonly ChainRole _role;
    private readonly Recipe _recipe;
    private readonly JointLabels _labels;
    private readonly int[] _gold;
    private readonly int[] _foldOfSequence;

    public ChainData(
        TrainingCorpus corpus, Recipe recipe, ChainRole role, FeatureTable features, List<JointTag> tags, int[] foldOfSequence)
    {
        (_role, _recipe, Features, _foldOfSequence) = (role, recipe, features, foldOfSequence);
        var known = role.Inference == Inference.Voting ? Enumerable.Range(0, corpus.Types.Count).Select(TypeVoting.TagOf) : tags;
        var seen = known.Prepend(default).Distinct().OrderBy(tag => tag.Bits).ToList();
        if (seen.Count > Limits.Labels)
            throw new InputException(corpus.Name, $"the corpus has {seen.Count} joint labels, and the limit is {Limits.Labels}");
        var numbers = seen.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        _labels = JointLabels.For(seen, recipe.Labels, role);
        _gold = [.. tags.Select(tag => numbers[tag])];
    }

    public FeatureTable Features { get; }

    /// <summary>A Markov model learns each item as a sequence of its own, where any label may stand.</summary>
    public TrainingProblem ProblemWithout(int fold) => new(
        Features.Data,
        _role.IsDirected ? _labels.Graph.Unconstrained() : _labels.Graph,
        _gold,
        [.. Enumerable.Range(0, _foldOfSequence.Length).Where(sequence => _foldOfSequence[sequence] != fold)]);

    public Chain Train(int heldOutFold, Action<double> progress)
    {
        var (problem, graph) = (ProblemWithout(heldOutFold), _labels.Graph);
        var isSplit = _role.Inference == Inference.ConditionalModes;
        var weights = isSplit
            ? SampleRankTrainer.Train(
                problem,
                SplitTags.GraphFor(_labels.Tags),
                [.. _labels.Tags.Select(SplitTags.ValuesOf)],
                _recipe.Trainer,
                progress)
            : Trainer.Train(problem, _recipe.Trainer, progress);
        var transitions =
            isSplit ? SplitTags.TransitionsOf(_labels, weights.Transitions)
            : _role.IsDirected ? new float[graph.TransitionCount]
            : weights.Transitions;
        if (_role.Inference != Inference.Voting) AddEntityBonus(transitions);
        var kept = QuantizedWeights.From(
            weights.Features, graph.Width, Features.Keys, Features.Frequencies, _recipe.Features.MaxCount);
        return new(_role, _labels, kept, new Transitions(graph, transitions)) { Factors = isSplit ? weights.Transitions : [] };
    }

    private void AddEntityBonus(float[] transitions)
    {
        foreach (var (to, tag) in _labels.Tags.Index())
        {
            var bonus = (float)_recipe.Labels.EntityBonus * Enumerable.Range(0, tag.Depth).Count(level => tag[level].Starts);
            for (var from = LabelGraph.Edge; from < _labels.Graph.Count; from++)
                transitions[_labels.Graph.TransitionIndex(from, to)] += bonus;
        }
    }
}
