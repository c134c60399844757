using System.Collections.Concurrent;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Tagging.Languages;
using NerLsp.Tagging.Models;
using NerLsp.Workspace.Configuration;

namespace NerLsp.Workspace.Reviewing;

/// <summary>Loads each model once, and a model file again when it changes. Thread-safe.</summary>
internal sealed class ModelShelf
{
    private readonly FileCache<Model> _files = new(ModelStore.Load);
    private readonly ConcurrentDictionary<string, Model> _shipped = new();

    /// <summary>Why a text has no model, as a clause.</summary>
    public static string WhyNone(CorpusConfig config) => config.Settings.Language is { } language
        ? $"no model is shipped for the \"language\" {language}"
        : "no model is shipped for the language of this text, or it is too short to tell";

    /// <summary>The error of a command that cannot do without a model.</summary>
    public static InputException Missing(string file, CorpusConfig config) =>
        new(file, $"{WhyNone(config)}; train one, or name one with --model");

    /// <summary>The one model for some documents together.</summary>
    public Model Require(string file, CorpusConfig config, string? asked, Func<IReadOnlyList<AnnotatedText>> documents) =>
        Named(config, asked)
            ?? Shipped(config.Language ?? LanguageSampler.LanguageOf(documents()))
            ?? throw Missing(file, config);

    /// <summary>The model that the user asks for, else the config's.</summary>
    /// <returns>Null if neither names one.</returns>
    public Model? Named(CorpusConfig config, string? asked)
    {
        if (asked is not null)
            return _files.Get(asked.Length > 0 ? asked : throw new InputException("--model", "it must not be empty"));
        if (config.Model is not { } configured) return null;

        return ModelStore.ShippedNames.Contains(configured) || Path.Exists(configured)
            ? _files.Get(configured)
            : throw new InputException(config.Path!, $"\"model\" names {configured}, which does not exist");
    }

    /// <summary>It does not look at the disk again, since an editor asks at each key.</summary>
    /// <param name="language">Null for a text that has only names and numbers.</param>
    /// <returns>Null if none is shipped for the language.</returns>
    public Model? Shipped(string? language)
    {
        language ??= ModelStore.DefaultModel;
        return ModelStore.ShippedNames.Contains(language) ? _shipped.GetOrAdd(language, _files.Get) : null;
    }
}
