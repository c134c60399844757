using System.Collections.Immutable;
using NerLsp.Review.Findings;
using NerLsp.Review.Judging;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Models;
using NerLsp.Workspace.Configuration;

namespace NerLsp.Workspace.Reviewing;

/// <summary>
/// Gives each passage the model that is named, else the one learned from its corpus, else the shipped one for its language.
/// It stays equal while no setting, config or model changes.
/// </summary>
internal sealed record ModelChoice(ModelShelf Shelf, IUser User, CorpusConfig Config) : IModelChoice
{
    public Model? Named { get; init; }

    public JudgingModels? Learned { get; init; }

    public string? CorpusLanguage { get; init; }

    public bool AsksLanguage => Named is null && Config.Language is null;

    /// <summary>Why a passage of a review has no model, as a clause. Null if each has one, or one failed to load.</summary>
    public static string? WhyNoneIn(FileReview review) =>
        review.Options.Models is ModelChoice choice && review.Judged.HasUnjudged ? ModelShelf.WhyNone(choice.Config) : null;

    public JudgingModels? For(string? language)
    {
        language = Config.Language ?? language;
        if (Named is not null) return new(Named);
        if (Learned is not null && !IsForeignToLearned(language)) return Learned;

        var shipped = User.Attempt(language ?? ModelStore.DefaultModel, ReviewSetup.WithoutModel, () => Shelf.Shipped(language));
        return shipped is null ? null : new(shipped);
    }

    private bool IsForeignToLearned(string? language) =>
        Config.Language is null
        && ModelStore.ShippedNames.Contains(language)
        && language != (Learned!.Main.Recipe.Language ?? CorpusLanguage ?? language);
}
