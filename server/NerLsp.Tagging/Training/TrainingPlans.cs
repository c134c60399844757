using NerLsp.Corpus;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Induction;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Models;

namespace NerLsp.Tagging.Training;

/// <summary>
/// Gathers what a recipe needs: from the user's files, from the language's shipped model, or from the corpus itself.
/// </summary>
internal static class TrainingPlans
{
    // A teacher that has seen more of the corpus than this would look far better to its pupil than it is.
    private const double MostSeenShare = 0.1;

    /// <param name="usesTeacher">False keeps out all that the shipped model has learned from labels.</param>
    /// <param name="shippedModel">The language's model, if the caller has it loaded.</param>
    public static TrainingPlan For(TrainingCorpus corpus, Recipe recipe, bool usesTeacher = true, Model? shippedModel = null)
    {
        var resources = recipe.Resources;
        var shipped = new Lazy<Model?>(() =>
            shippedModel ?? (ModelStore.ShippedNames.Contains(recipe.Language) ? ModelStore.Load(recipe.Language!) : null));
        var lexicon = resources.Lexicon is { } named
            ? ModelStore.LoadLexicon(named)
            : shipped.Value?.Lexicon ?? Induce(corpus, recipe);
        if (resources.Clusters is { } clusters) lexicon = lexicon with { Clusters = UserResources.ReadClusters(clusters) };
        if (resources.Vectors is { } vectors) lexicon = lexicon with { Vectors = UserResources.ReadVectors(vectors) };
        foreach (var list in resources.Lists) lexicon = lexicon with { Lists = UserResources.AddLists(lexicon.Lists, list) };
        if (recipe.Joins('P') && corpus.Documents.Where(document => document.PartsOfSpeech is not null).ToList() is [_, ..] tagged
        )
            lexicon = lexicon with
            {
                PartsOfSpeech = WordModels
                    .TrainTagger(tagged.ConvertAll(document => document with { Entities = document.PartsOfSpeech!() }))
                    .Model,
            };
        if (recipe.Tokens == TokenUnit.Words && lexicon.Segmenter is null)
            throw new InputException("recipe", "\"tokens\" is words, which needs a lexicon with a segmenter");

        var wantsTeacher = usesTeacher && resources.Lexicon is null && recipe.Features.Unigrams.ContainsKey(Template.Prediction);
        var teacher = wantsTeacher && shipped.Value is { } model && !HasSeen(model, corpus) ? model : null;
        return HeldOutChoices.SelectFeatures(
            corpus,
            new(recipe with { Resources = resources.Map(Path.GetFileName) }, WithoutUnused(lexicon, recipe, teacher), teacher));
    }

    private static bool HasSeen(Model model, TrainingCorpus corpus) =>
        corpus.Sentences.Count(sentence => model.HasSeen(sentence.Hash)) > MostSeenShare * corpus.Sentences.Count;

    private static Lexicon Induce(TrainingCorpus corpus, Recipe recipe)
    {
        if (!recipe.Uses(Template.Cluster, Template.Casing)) return Lexicon.Empty;
        var builder = new LexiconBuilder(Lexicon.Empty, new([]));
        foreach (var document in corpus.Documents) builder.Add(document.Text, document.Breaks);
        return builder.Build(
            new(Clusters: Math.Clamp((int)Math.Sqrt(builder.WordCount) / 3, 8, 400), MinCount: 2), withVectors: false);
    }

    // A lexicon that stays whole is stored once, for the model and its teacher.
    private static Lexicon WithoutUnused(Lexicon lexicon, Recipe recipe, Model? teacher) => teacher is not null ? lexicon : new()
    {
        Segmenter = recipe.NeedsWords ? lexicon.Segmenter : null,
        // It stays beside the segmenter, so that a shipped model can lend both to other recipes.
        PartsOfSpeech = recipe.NeedsWords || recipe.Joins('P') ? lexicon.PartsOfSpeech : null,
        Variants = lexicon.Variants,
        Morphology = recipe.Uses(Template.Morphology, Template.LooseList) ? lexicon.Morphology : Morphology.None,
        Clusters = recipe.Uses(Template.Cluster, Template.SegmentCluster, Template.Neighbours, Template.Morphology)
            ? lexicon.Clusters
            : WordTable<uint>.Empty,
        Vectors = recipe.Uses(Template.Vector, Template.SegmentVector) ? lexicon.Vectors : WordTable<sbyte>.Empty,
        Casing = recipe.Uses(Template.Casing) ? lexicon.Casing : WordTable<byte>.Empty,
        Lists = recipe.Uses(Template.List, Template.LooseList) ? lexicon.Lists : NameLists.Empty,
    };
}
