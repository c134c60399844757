using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using NerLsp.Corpus;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Corpora;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Settings;
using NerLsp.Review.Auditing;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Lsp.Learning;

/// <summary>Learns corpora in the background, one at a time and on one thread, so that typing keeps a core.</summary>
internal sealed class CorpusLearner(ReviewSettings settings, DocumentStore documents, ClientChannel client)
{
    private readonly Lock _turn = new();
    private readonly ConcurrentDictionary<OpenCorpus, CancellationTokenSource> _running = new();
    private readonly ConditionalWeakTable<OpenCorpus, object?> _cancelled = [];

    public bool IsLearning(OpenCorpus corpus) => _running.ContainsKey(corpus);

    /// <summary>What the user stopped must not start again by itself.</summary>
    public bool WasCancelled(OpenCorpus corpus) => _cancelled.TryGetValue(corpus, out _);

    public void Start(OpenCorpus corpus, bool isAskedFor)
    {
        var stop = CancellationTokenSource.CreateLinkedTokenSource(corpus.Closing);
        if (!_running.TryAdd(corpus, stop)) return;
        _cancelled.Remove(corpus);
        _ = RunAsync(corpus, isAskedFor, stop.Token);
    }

    public void Cancel(OpenCorpus corpus)
    {
        if (!_running.TryGetValue(corpus, out var stop)) return;
        _cancelled.AddOrUpdate(corpus, null);
        stop.Cancel();
    }

    public (TrainingCorpus Sentences, Recipe Recipe) Prepare(OpenCorpus corpus)
    {
        List<AnnotatedText> texts =
        [
            .. corpus.Files.Saved.Where(file => file.Documents.Exists(text => text.Entities.Count > 0))
                .SelectMany(file => file.Documents)
                .Select(text => text with { Entities = text.NestedEntities(_ => { }) }),
        ];
        if (texts.Count == 0) throw new InputException(corpus.State.Root, "no saved file here has tags");
        var config = settings.ConfigOf(corpus);
        var language = config.Settings.Language is { } given ? Languages.Primary(given) : null;
        var recipe = Recipes.ForLanguage(language ?? LanguageDetection.Of(texts));
        return (
            new(texts, config.CreateTypeNames(), recipe.SplitSentences), recipe with { Language = language ?? recipe.Language });
    }

    private async Task RunAsync(OpenCorpus corpus, bool isAskedFor, CancellationToken cancellation)
    {
        try
        {
            await client.Progress.ShowAsync($"Learning {corpus.Name}", () => Cancel(corpus), async report =>
            {
                try
                {
                    await corpus.ScanAsync();
                    await Task.Factory.StartNew(
                        () => Learn(corpus, report, cancellation),
                        cancellation,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default);
                    documents.ReconsiderAll();
                }
                finally
                {
                    _running.TryRemove(corpus, out _);
                }
            }, cancellation);
            if (isAskedFor)
                client.ShowInfo(
                    settings.NamesModel(corpus)
                        ? $"Learned {corpus.Name}, but the model that the settings or nerlsp.json name overrules it."
                        : $"Learned {corpus.Name}. Its files are now checked by its own rules.");
        }
        catch (Exception error)
        {
            _running.TryRemove(corpus, out _);
            if (!cancellation.IsCancellationRequested)
                client.ShowError($"Could not learn {corpus.Name}. {error.GetBaseException().Message}");
        }
    }

    private void Learn(OpenCorpus corpus, Action<double> report, CancellationToken cancellation)
    {
        Thread.CurrentThread.Priority = ThreadPriority.Lowest;
        lock (_turn)
        {
            cancellation.ThrowIfCancellationRequested();
            var (sentences, recipe) = Prepare(corpus);
            var learned = LearnedCorpus.Learn(
                sentences, TrainingPlans.For(sentences, recipe), LearnedCorpus.DefaultFolds, threads: 1, report, cancellation);
            cancellation.ThrowIfCancellationRequested();
            LearnedCache.Write(corpus.State, learned);
            corpus.Decisions.Save();
        }
    }
}
