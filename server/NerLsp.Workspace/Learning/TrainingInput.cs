using NerLsp.Corpus;
using NerLsp.Review.Auditing;
using NerLsp.Tagging.Languages;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Workspace.Learning;

/// <summary>What the user says about how to learn. An editor says none of it.</summary>
/// <param name="Recipe">A built-in recipe or a recipe file. It brings its own language, or none.</param>
/// <param name="Resources">They take the place of the recipe's, but the lists are added to its own.</param>
internal sealed record TrainingChoices(
    string? Language = null, string? Recipe = null, ResourceOptions? Resources = null, bool FromScratch = false);

/// <summary>Documents made ready for training, in one way for <c>train</c>, <c>audit</c> and the editor.</summary>
internal sealed record TrainingInput(TrainingCorpus Corpus, Recipe Recipe, bool FromScratch)
{
    /// <summary>A file with no tags has not been annotated yet, and would teach that its names are no entities.</summary>
    public static List<AnnotatedText> AnnotatedAmong(IEnumerable<SavedFile> files) =>
        [.. files.Where(file => file.HasTags).SelectMany(file => file.Documents)];

    /// <param name="report">Gets each entity that crosses another, and so is left out.</param>
    public static TrainingInput Of(
        List<AnnotatedText> documents, CorpusConfig config, TrainingChoices choices, Action<Loss> report)
    {
        var recipe = RecipeFor(documents, config, choices);
        var nested = documents.ConvertAll(document => document with { Entities = document.NestedEntities(report) });
        return new(new(nested, config.Types, recipe.SplitSentences), recipe, choices.FromScratch);
    }

    /// <summary>Gathers the lexicon and the teacher, which can take a while.</summary>
    public TrainingPlan Plan() => TrainingPlans.For(Corpus, Recipe, usesTeacher: !FromScratch);

    /// <param name="threads">How many folds train at once.</param>
    public LearnedCorpus Learn(int folds, int threads, Action<double>? progress = null, CancellationToken cancellation = default)
    {
        // A language with no model of its own still shares names and capitals with English.
        var hasOwnModel = ModelStore.ShippedNames.Contains(Recipe.Language);
        var witness = FromScratch ? null : ModelStore.Load(hasOwnModel ? Recipe.Language! : "en");
        var plan = TrainingPlans.For(Corpus, Recipe, usesTeacher: !FromScratch, hasOwnModel ? witness : null);
        return LearnedCorpus.Learn(Corpus, plan, witness, folds, threads, progress, cancellation);
    }

    private static Recipe RecipeFor(List<AnnotatedText> documents, CorpusConfig config, TrainingChoices choices)
    {
        var language = choices.Language is { } given ? LanguageCodes.Primary(given) : config.Language;
        var recipe = choices.Recipe is { } name
            ? Recipes.Load(name)
            : Recipes.ForLanguage(language ?? LanguageSampler.LanguageOf(documents));
        var resources = choices.Resources ?? new();
        return recipe with
        {
            Language = language ?? recipe.Language,
            Resources = new()
            {
                Lexicon = resources.Lexicon ?? recipe.Resources.Lexicon,
                Clusters = resources.Clusters ?? recipe.Resources.Clusters,
                Vectors = resources.Vectors ?? recipe.Resources.Vectors,
                Lists = [.. recipe.Resources.Lists, .. resources.Lists],
            },
        };
    }
}
