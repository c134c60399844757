using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Review.Decisions;
using NerLsp.Review.Findings;
using NerLsp.Review.Versions;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.State;

namespace NerLsp.Workspace.Reviewing;

/// <summary>Decides how each file is reviewed, for the editor and the command line alike. Thread-safe.</summary>
internal sealed class ReviewSetup(ConfigStore configs, IUser user)
{
    public const string WithoutModel = "Only the markup is checked, because the model did not load.";

    private readonly FileCache<HashSet<Dismissal>> _dismissals = new(DismissalFile.Read);

    public ModelShelf Models { get; } = new();

    /// <returns>Null if the config is broken and the user goes on without it.</returns>
    public CorpusConfig? ConfigIn(string? folder) =>
        user.Attempt(
            ConfigStore.Find(folder) ?? "", "The default settings are used until this is mended.", () => configs.In(folder));

    /// <summary>Looks at the disk and may load a model. The result stays equal while nothing that it rests on changes.</summary>
    /// <param name="path">The file's full path, or null for a text that is no file.</param>
    /// <param name="config">Null if it is broken.</param>
    /// <param name="models">In place of the choice that the settings, the config and the corpus would make.</param>
    public ReviewOptions OptionsFor(
        string? path, CorpusConfig? config, UserSettings settings, ICorpus? corpus, IModelChoice? models = null)
    {
        // A broken config may have forbidden the very changes that Fix All would take from the model.
        if (config is null) settings = settings with { FixConfidence = double.PositiveInfinity };
        config ??= CorpusConfig.None;
        // An editor may spell the path otherwise than its folder does, and the saved file would then pass for another.
        if (path is not null && corpus?.Files.Find(path) is { } saved) path = saved.Path;
        corpus?.Files.ServeAsEvidenceFor(path);
        return new()
        {
            Models = models ?? ModelsFor(path, config, settings, corpus),
            Corpus = corpus is null ? null : new(corpus.Files.Index, path),
            Dismissed = DismissedIn(corpus),
            Teaching = corpus is { Lessons: { } lessons, State: { } state }
                ? user.Attempt(state.Root, "Your decisions are not learned from.", () => lessons.Teaching)
                : null,
            Survey = corpus?.Files.SurveyWith(config.Types),
            MinConfidence = settings.MinConfidence ?? config.Settings.Threshold ?? ReviewOptions.DefaultMinConfidence,
            FixConfidence = settings.FixConfidence ?? config.Settings.FixThreshold,
            TakesUnsafeFixes = settings.TakesUnsafeFixes,
            Types = config.Types,
            UsedTypes = corpus?.Files.Types ?? CorpusTypes.None,
            Facts = corpus?.Files.Facts,
            Severities = config.Settings.Severities,
        };
    }

    public HashSet<Dismissal>? DismissedIn(ICorpus? corpus) => corpus?.State?.DismissalsPath is { } path
        ? user.Attempt(path, "Dismissed findings are shown until this is mended.", () => _dismissals.Get(path))
        : null;

    /// <summary>A model that the user names overrules the learned one.</summary>
    public bool NamesModel(StateFolder corpus, UserSettings settings) =>
        (settings.Model ?? ConfigIn(corpus.Root)?.Model) is not null;

    private ModelChoice? ModelsFor(string? path, CorpusConfig config, UserSettings settings, ICorpus? corpus)
    {
        var choice = new ModelChoice(Models, user, config) { CorpusLanguage = corpus?.Files.Language };
        if ((settings.Model ?? config.Model) is { } name)
        {
            if (user.Attempt(name, WithoutModel, () => Models.Named(config, settings.Model)) is not { } named) return null;
            choice = choice with { Named = named };
        }

        if (corpus is not { Lessons: { } lessons, State: { } state }) return choice;

        var learned = choice.Named is null
            ? user.Attempt(state.CachePath, "The learned model is not used.", () => lessons.Judging)
            : null;
        return choice with { Learned = learned?.For(path ?? "", config.Types) };
    }
}

