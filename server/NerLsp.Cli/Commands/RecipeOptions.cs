using System.CommandLine;
using NerLsp.Corpus;
using NerLsp.Tagging.Models;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Learning;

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
    public TrainingInput Prepare(ParseResult parsed, InputFiles inputs, List<AnnotatedText> documents, string name)
    {
        if (documents.Count == 0) throw new InputException(name, "there is no text to learn from");
        var resources = new ResourceOptions
        {
            Lexicon = parsed.GetValue(_lexicon),
            Clusters = parsed.GetValue(_clusters),
            Vectors = parsed.GetValue(_vectors),
            Lists = [.. parsed.GetValue(_names) ?? []],
        };
        var choices = new TrainingChoices(
            parsed.GetValue(_language), parsed.GetValue(_recipe), resources, parsed.GetValue(_fromScratch));
        return TrainingInput.Of(documents, inputs.ConfigFor(documents[0].Name), choices, inputs.NoteLostEntity);
    }
}
