using System.Collections.Concurrent;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Corpora;
using NerLsp.Review;
using NerLsp.Review.Configuration;
using NerLsp.Tagging.Models;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Settings;

/// <summary>Decides how each document is reviewed. Where the command line stops at a mistake, this says so and goes on.</summary>
internal sealed class ReviewSettings
{
    private readonly Setup _setup;
    private readonly CorpusStore _corpora;
    private readonly ClientChannel _client;
    private readonly StandingProblems _problems;
    private readonly ConcurrentDictionary<string, bool> _missingModels = new();
    private volatile Overrides _overrides = new();

    /// <summary>Starts on the default model at once, so that it is ready when OmniSharp is.</summary>
    public ReviewSettings(Setup setup, CorpusStore corpora, ClientChannel client)
    {
        (_setup, _corpora, _client, _problems) = (setup, corpora, client, new(client));
        _ = Task.Run(() => WarmUp.With(_setup.ModelFor(CorpusConfig.None, asked: null)));
    }

    /// <summary>Takes the client's settings, and says whether they differ from the last ones.</summary>
    public bool Apply(JToken? settings)
    {
        var before = _overrides;
        _overrides = EditorSettings.Read(settings, _client);
        return _overrides != before;
    }

    /// <summary>Looks at the disk and may load a model, so it belongs in the background. It never throws.</summary>
    /// <param name="path">Null for a document that is no file. It follows the workspace's config.</param>
    /// <param name="textLanguage">What <see cref="LanguageDetection"/> makes of the document.</param>
    public DocumentSetup For(string? path, string? textLanguage)
    {
        var readable = ConfigIn(path is null ? _client.Folders.First : Path.GetDirectoryName(path));
        var config = readable ?? CorpusConfig.None;
        if (path is not null && config.Excludes(path)) return new(config, new(), IsExcluded: true);

        // A broken config may have forbidden the very changes that Fix All would take from the model.
        var overrides = readable is null ? _overrides with { FixConfidence = double.PositiveInfinity } : _overrides;
        var corpus = _corpora.OfFile(path);
        var learned =
            corpus is null || NamesModel(config)
                ? null
                : _problems.Attempt(corpus.State.CachePath, "The learned model is not used.", () => corpus.Learned);
        var options = Setup.OptionsFor(
            config, overrides, learned is null ? ModelFor(config, overrides.Model, textLanguage) : null);
        options = learned?.Judging(options, path ?? "") ?? options;
        return new(config, corpus is null ? options : Within(corpus, options, path), IsExcluded: false, corpus);
    }

    public CorpusConfig ConfigOf(OpenCorpus corpus) => _setup.ConfigIn(corpus.State.Root);

    /// <summary>A model that the user names overrules the learned one.</summary>
    public bool NamesModel(OpenCorpus corpus) => NamesModel(ConfigIn(corpus.State.Root) ?? CorpusConfig.None);

    private bool NamesModel(CorpusConfig config) => (_overrides.Model ?? config.Model) is not null;

    private ReviewOptions Within(OpenCorpus corpus, ReviewOptions options, string? path)
    {
        if (File.Exists(path)) corpus.StartIndexing();
        var taught = _problems.Attempt(corpus.State.Root, "Your decisions are not learned from.", () =>
            corpus.Taught.Apply(options, corpus.Decisions.Current));
        return (taught ?? options) with
        {
            Index = corpus.Files.Index,
            Path = path,
            Dismissed = _problems.Attempt(corpus.State.DismissalsPath, "Dismissed findings are shown until this is mended.", () =>
                _setup.DismissalsIn(corpus.State)),
        };
    }

    private CorpusConfig? ConfigIn(string? folder) => _problems.Attempt(
        Setup.FindConfig(folder) ?? "",
        "The default settings are used until this is mended.",
        () => _setup.ConfigIn(folder));

    private Model? ModelFor(CorpusConfig config, string? asked, string? textLanguage) => _problems.Attempt(
        asked ?? config.Model ?? config.Settings.Language ?? textLanguage ?? ModelStore.DefaultModel,
        "Only the markup is checked, because the model did not load.",
        () => _setup.ModelFor(config, asked, textLanguage) ?? SayThatThereIsNone(config));

    private Model? SayThatThereIsNone(CorpusConfig config)
    {
        var reason = Setup.NoModelFor(config);
        if (_missingModels.TryAdd(reason, true))
            _client.ShowInfo(
                $"Only the markup is checked, because {reason}. Run \"NerLsp: Learn This Corpus\" to check the entities too.");
        return null;
    }
}
