using NerLsp.Corpus;
using NerLsp.Crf;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;

namespace NerLsp.Tagging.Training;

/// <summary>Joint labels multiply with types and levels, and the time that training takes grows with them.</summary>
internal static class StrategyChoice
{
    private const int MostSpanLabels = 128;

    /// <summary>The recipe itself, or its layered form if the corpus has more joint labels or types than are wanted.</summary>
    public static Recipe Within(Recipe recipe, TrainingCorpus corpus, int mostLabels, int mostTypes = Limits.Types)
    {
        var labels = recipe.Labels;
        if (labels.Strategy != Strategy.Joint || (corpus.Types.Count <= mostTypes && LabelsIn(corpus, labels) <= mostLabels))
            return recipe;

        labels = labels with { Strategy = Strategy.Layered, ShareFeatures = true };
        if (LabelsIn(corpus, labels) > MostSpanLabels) labels = labels with { Scheme = LabelScheme.Bio };
        while (LabelsIn(corpus, labels) > MostSpanLabels) labels = labels with { Levels = labels.Levels - 1 };
        return recipe with { Labels = labels, MendUnsure = false };
    }

    private static int LabelsIn(TrainingCorpus corpus, LabelOptions options)
    {
        var role = ChainRole.For(options.Strategy, options.Levels)[0];
        HashSet<JointTag> seen = [default];
        JointTag[] buffer = [];
        foreach (var sentence in corpus.Sentences.Where(sentence => sentence.Mentions.Count > 0))
        {
            var tags = Buffers.Ensure(ref buffer, sentence.Words.Length);
            JointTag.Encode(role.Pick(sentence.Mentions), options.Scheme, tags);
            foreach (var tag in tags) seen.Add(tag);
        }

        return seen.Count;
    }
}
