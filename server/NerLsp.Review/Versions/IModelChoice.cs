using NerLsp.Review.Judging;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Versions;

/// <summary>Chooses the model for each document of a file.</summary>
internal interface IModelChoice
{
    /// <summary>False if the choice is the same for every language.</summary>
    bool AsksLanguage { get; }

    /// <summary>That of most of the corpus. A document that is too short to tell has it too.</summary>
    string? CorpusLanguage { get; }

    /// <returns>Null for a document whose markup alone is checked.</returns>
    JudgingModels? For(string? language);
}

/// <summary>The same model, whatever the language.</summary>
internal sealed record FixedModel(JudgingModels Models) : IModelChoice
{
    public FixedModel(Model model)
        : this(new JudgingModels(model))
    {
    }

    public bool AsksLanguage => false;

    public string? CorpusLanguage => null;

    public JudgingModels? For(string? language) => Models;
}

