using System.CommandLine;
using NerLsp.Corpus;
using NerLsp.Review.Configuration;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Cli.Commands;

/// <summary>The options that say how to learn from a corpus.</summary>
internal sealed class RecipeOptions
{
    private readonly Option<string?> _language = SharedOptions.Language();
    private readonly Option<string?> _recipe = new("--recipe")
    {
        Description = "A built-in recipe or a recipe file",
        HelpName = "NAME|FILE",
    };
    private readonly Option<string?> _lexicon = new("--lexicon")
    {
        Description = "What nerlsp induce wrote, in place of the shipped model's",
        HelpName = "FILE",
    };
    private readonly Option<string?> _clusters = new("--clusters")
    {
        Description = "Brown clusters, as a paths file",
        HelpName = "FILE",
    };
    private readonly Option<string?> _vectors = new("--vectors")
    {
        Description = "GloVe or word2vec vectors, as text",
        HelpName = "FILE",
    };
    private readonly Option<string[]> _names = new("--names")
    {
        Description = "A list of names, one a line; may be repeated",
        HelpName = "FILE",
    };
    private readonly Option<bool> _fromScratch = new("--from-scratch")
    {
        Description = "Do not take the shipped model's predictions as features",
    };

    public RecipeOptions(Command command)
    {
        foreach (var option in new Option[] { _language, _recipe, _lexicon, _clusters, _vectors, _names, _fromScratch })
            command.Add(option);
    }

    /// <param name="name">What to call the corpus if it has no text.</param>
    public (TrainingCorpus Corpus, TrainingPlan Plan) Prepare(
        ParseResult parsed, Inputs inputs, List<AnnotatedText> documents, string name)
    {
        if (documents.Count == 0) throw new InputException(name, "there is no text to learn from");
        var config = inputs.ConfigFor(documents[0].Name);
        var recipe = RecipeFor(parsed, config, documents);
        var nested = documents.ConvertAll(document =>
            document with { Entities = document.NestedEntities(inputs.NoteLostEntity) });
        var corpus = new TrainingCorpus(nested, config.CreateTypeNames(), recipe.SplitSentences);
        return (corpus, TrainingPlans.For(corpus, recipe, usesTeacher: !parsed.GetValue(_fromScratch)));
    }

    // A recipe that is named brings its own language, or none.
    private Recipe RecipeFor(ParseResult parsed, CorpusConfig config, List<AnnotatedText> documents)
    {
        var language = (parsed.GetValue(_language) ?? config.Settings.Language) is { } given ? Languages.Primary(given) : null;
        var recipe = parsed.GetValue(_recipe) is { } name
            ? Recipes.Load(name)
            : Recipes.ForLanguage(language ?? LanguageDetection.Of(documents));
        return recipe with
        {
            Language = language ?? recipe.Language,
            Resources = new()
            {
                Lexicon = parsed.GetValue(_lexicon) ?? recipe.Resources.Lexicon,
                Clusters = parsed.GetValue(_clusters) ?? recipe.Resources.Clusters,
                Vectors = parsed.GetValue(_vectors) ?? recipe.Resources.Vectors,
                Lists = [.. recipe.Resources.Lists, .. parsed.GetValue(_names) ?? []],
            },
        };
    }
}
