using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Learning;

namespace NerLsp.Lsp.Features.Learning;

/// <summary>Runs the learning of corpora in the background, and shows it in the editor.</summary>
internal sealed class CorpusLearner(
    CorpusLearning learning, DocumentContexts contexts, DocumentStore documents, ClientChannel client)
{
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
                }
                finally
                {
                    // Also after a failure, which takes the draft away.
                    documents.ReconsiderAll();
                    _running.TryRemove(corpus, out _);
                }
            }, cancellation);
            if (isAskedFor)
                client.ShowInfo(
                    contexts.NamesModel(corpus)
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
        learning.Learn(corpus, report, documents.ReconsiderAll, cancellation);
    }
}
