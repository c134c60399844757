using NerLsp.Corpus;
using NerLsp.Review.Decisions;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Configuration;

/// <summary>What a flag or an editor setting says. It overrules <c>nerlsp.json</c>.</summary>
internal sealed record Overrides(string? Model = null, double? MinConfidence = null, double? FixConfidence = null);

/// <summary>Decides how each file is reviewed, for the editor and the command line alike. Thread-safe.</summary>
internal sealed class Setup
{
    private readonly FileCache<CorpusConfig> _configs = new(CorpusConfig.Read);
    private readonly FileCache<Model> _models = new(ModelStore.Load);
    private readonly FileCache<HashSet<Dismissal>> _dismissals = new(DismissalFile.Read);

    /// <summary>The dismissals of a corpus, as they are now. The set stays the same object until the file changes.</summary>
    public IReadOnlySet<Dismissal>? DismissalsIn(StateFolder? state) =>
        state is null ? null : _dismissals.Get(state.DismissalsPath);

    /// <summary>The path of the nearest <c>nerlsp.json</c> in a folder or above it.</summary>
    public static string? FindConfig(string? folder)
    {
        for (; folder is not null; folder = Path.GetDirectoryName(folder))
            if (Path.Join(folder, ConfigFile.Name) is var path && File.Exists(path)) return path;
        return null;
    }

    /// <summary>The config of a folder, as it is now.</summary>
    public CorpusConfig ConfigIn(string? folder) => FindConfig(folder) is { } path ? _configs.Get(path) : CorpusConfig.None;

    /// <summary>The model that is asked for, else the config's, else the shipped one for the language.</summary>
    /// <param name="textLanguage">
    /// What <see cref="LanguageDetection"/> makes of the text. The config's language overrules it.
    /// </param>
    /// <returns>Null if there is none for the language.</returns>
    public Model? ModelFor(CorpusConfig config, string? asked, string? textLanguage = null)
    {
        if (asked is not null)
            return _models.Get(asked.Length > 0 ? asked : throw new InputException("--model", "it must not be empty"));
        if (config.Model is { } configured)
        {
            if (!ModelStore.ShippedNames.Contains(configured) && !Path.Exists(configured))
                throw new InputException(config.Path!, $"\"model\" names {configured}, which does not exist");
            return _models.Get(configured);
        }

        var language = Languages.Primary(config.Settings.Language ?? textLanguage ?? ModelStore.DefaultModel);
        return ModelStore.ShippedNames.Contains(language) ? _models.Get(language) : null;
    }

    /// <summary>Why there is no model, for a message.</summary>
    public static string NoModelFor(CorpusConfig config) =>
        config.Settings.Language is { } language
            ? $"no model is shipped for the \"language\" {language}"
            : "no model is shipped for the language of this text, or it is too short to tell";

    /// <summary>Equal for equal inputs, so that a caller can tell when its reviewer is out of date.</summary>
    public static ReviewOptions OptionsFor(CorpusConfig config, Overrides overrides, Model? model) => new()
    {
        Model = model,
        MinConfidence = overrides.MinConfidence ?? config.Settings.Threshold ?? ReviewOptions.DefaultMinConfidence,
        FixConfidence = overrides.FixConfidence ?? config.Settings.FixThreshold ?? ReviewOptions.DefaultFixConfidence,
        Types = config.Settings.Types,
        Aliases = config.Settings.Aliases,
        Severities = config.Settings.Severities,
    };
}
