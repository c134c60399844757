using NerLsp.Crf.Training;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;

namespace NerLsp.Tagging.Decoding;

/// <summary>One MIRA update from one decision. Only the tokens whose labels the decision is about are learned from.</summary>
internal static class OnlineLearning
{
    // The log-odds by which the right annotation is to lead afterwards.
    private const double Margin = 6;

    // Features that many words share count for this much in the step, so that most of it goes to the words themselves.
    private const float SharedFeatureWeight = 0.1f;

    public static Model Update(Model model, string sentence, IReadOnlyList<Mention> right, IReadOnlyList<Mention> wrong)
    {
        var tagger = new Tagger(model);
        var reading = tagger.Read(sentence);
        if (reading.Tokens.Length == 0
            || !right.Concat(wrong)
                .All(mention => mention.Start >= 0 && mention.Start < mention.End && mention.End <= reading.Tokens.Length))
            return model;
        return model with
        {
            Chains =
            [
                .. model.Chains.Zip(reading.Scores, (chain, scores) =>
                    Update(chain, Contrast.Between(tagger, scores, right, wrong), scores.Of(right) - scores.Of(wrong))),
            ],
        };
    }

    private static Chain Update(Chain chain, List<ContrastFeature> features, double margin)
    {
        // Agreeing with the model says nothing new about other words, and would only make it bolder everywhere.
        if (margin > 0) features.RemoveAll(found => IsShared(found.Feature));
        var step = new MiraStep<(uint Key, bool IsShared)>(chain.Labels.Graph);
        foreach (var (feature, right, wrong) in features)
            step.Add((feature.Key, IsShared(feature)), feature.Value * WeightOf(IsShared(feature)), right, wrong);
        var size = step.SizeFor(Margin, margin);
        if (size == 0) return chain;
        var changes = step.Rows.Select(row =>
            (
                row.Key.Key,
                Array.ConvertAll(step[row.Value].ToArray(), value => value * size * WeightOf(row.Key.IsShared)),
                row.Key.IsShared));
        return chain with { Overlay = chain.Overlay.With(changes) };
    }

    private static float WeightOf(bool isShared) => isShared ? SharedFeatureWeight : 1;

    private static bool IsShared(Feature feature) => feature.Template switch
    {
        Template.Word or Template.Lower => feature.Offset != 0 && !(feature.IsPair && feature.Offset == -1),
        Template.Segment => feature.Detail != 0,
        _ => true,
    };
}
