using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Auditing;

/// <summary>A fold only has to rank mistakes, and its ranking stops gaining long before its F1 does.</summary>
internal static class QuickRecipe
{
    private const int Epochs = 3;
    private const int Rest = 2;
    private const double RateFactor = 1.3;

    // Past either of these, the layered strategy is much quicker.
    private const int MostLabels = 200;
    private const int MostTypes = 20;

    /// <summary>BILOU and vectors double the time, and gain no F1 to speak of.</summary>
    public static Recipe From(Recipe recipe, TrainingCorpus corpus)
    {
        var hasOwnVectors = recipe.Resources is not { Lexicon: null, Vectors: null };
        var templates = recipe.Features.Unigrams.Where(
            pair => hasOwnVectors || pair.Key is not (Template.Vector or Template.SegmentVector));
        var quick = recipe with
        {
            Labels = recipe.Labels with { Scheme = LabelScheme.Bio },
            Features = recipe.Features with { Unigrams = templates.ToDictionary() },
            Trainer = recipe.Trainer with { Epochs = Epochs, Rest = Rest, Rate = RateFactor * recipe.Trainer.Rate },
        };
        return StrategyChoice.Within(quick, corpus, MostLabels, MostTypes);
    }
}
