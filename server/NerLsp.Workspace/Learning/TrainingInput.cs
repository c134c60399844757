using NerLsp.Corpus;
using NerLsp.Review.Auditing;
using NerLsp.Review.Training;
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
    private const int DraftTokens = 50_000;
    private const int DraftFolds = 3;

    public bool IsLayeredUnasked { get; private init; }

    /// <summary>The user has named it, so the folds of an audit follow it too.</summary>
    private bool HasChosenRecipe { get; init; }

    /// <summary>A file with no tags has not been annotated yet, and would teach that its names are no entities.</summary>
    public static List<AnnotatedText> AnnotatedAmong(IEnumerable<SavedFile> files) =>
        [.. files.Where(file => file.HasTags).SelectMany(file => file.Documents)];

    /// <param name="report">Gets each entity that crosses another, and so is left out.</param>
    public static TrainingInput Of(
        List<AnnotatedText> documents, CorpusConfig config, TrainingChoices choices, Action<Loss> report)
    {
        var recipe = RecipeFor(documents, config, choices);
        var nested = documents.ConvertAll(document => document with { Entities = document.NestedEntities(report) });
        var corpus = new TrainingCorpus(nested, config.Types, recipe.SplitSentences);
        var possible = StrategyChoice.Within(recipe, corpus, Limits.Labels);
        return new(corpus, possible, choices.FromScratch)
        {
            IsLayeredUnasked = possible.Labels.Strategy != recipe.Labels.Strategy,
            HasChosenRecipe = choices.Recipe is not null,
        };
    }

    /// <summary>Gathers the lexicon and the teacher, which can take a while.</summary>
    public TrainingPlan Plan() => TrainingPlans.For(Corpus, Recipe, usesTeacher: !FromScratch);

    /// <summary>That of the folds.</summary>
    public Recipe FoldRecipe => field ??= HasChosenRecipe ? Recipe : QuickRecipe.From(Recipe, Corpus);

    /// <param name="onDraft">For a corpus that takes a while, it gets what a sample teaches, and more with each fold.</param>
    public LearnedCorpus Learn(int folds, LearningRun run, Action<LearnedCorpus>? onDraft = null)
    {
        // A language with no model of its own still shares names and capitals with English.
        var hasOwnModel = ModelStore.ShippedNames.Contains(Recipe.Language);
        var witness = FromScratch ? null : ModelStore.Load(hasOwnModel ? Recipe.Language! : "en");
        var shipped = hasOwnModel ? witness : null;

        var draft = onDraft is null ? null : Draft(witness, shipped, run);
        if (draft is not null) onDraft!(draft);
        var plan = TrainingPlans.For(Corpus, FoldRecipe, usesTeacher: !FromScratch, shipped);
        return LearnedCorpus.Learn(
            Corpus, plan, witness, folds, run, draft is null ? null : fold => onDraft!(draft = draft.With(fold)));
    }

    private LearnedCorpus? Draft(Model? witness, Model? shipped, LearningRun run)
    {
        var sample = Corpus.Sample(DraftTokens);
        if (sample.Sentences.Count == Corpus.Sentences.Count
            || LearnedCorpus.TaggedSentencesIn(sample) < LearnedCorpus.LeastSentences)
            return null;

        // Inducing clusters would take longer than all the rest.
        var plan = shipped is null
            ? new(FoldRecipe, Lexicon.Empty)
            : TrainingPlans.For(sample, FoldRecipe, !FromScratch, shipped);
        return LearnedCorpus.Learn(sample, plan, witness, DraftFolds, run with { Progress = null });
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
