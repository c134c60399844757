using System.Runtime.CompilerServices;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Learning;
using NerLsp.Review.Auditing;
using NerLsp.Review.Configuration;
using NerLsp.Review.Decisions;

namespace NerLsp.Lsp.Corpora;

/// <summary>What the server holds of one corpus: its files, what was learned from them, and the user's decisions.</summary>
internal sealed class OpenCorpus : IDisposable
{
    // Where no watcher reports changes, looking for them takes at most this share of a core.
    private const double PollingShare = 0.02;

    private readonly Lock _lock = new();
    private readonly CancellationTokenSource _closing = new();
    private readonly FileCache<StrongBox<LearnedCorpus?>> _learned;
    private readonly ClientChannel _client;
    private readonly Action<OpenCorpus, long> _filesChanged;
    private Task? _lastScan;
    private bool _isScanWaiting;
    private DateTime _nextPoll;

    /// <param name="filesChanged">Gets the size of the files that changed.</param>
    public OpenCorpus(StateFolder state, Setup setup, ClientChannel client, Action<OpenCorpus, long> filesChanged)
    {
        (State, Files, Decisions, Closing) = (state, new(state, setup), new(state), _closing.Token);
        (_client, _filesChanged, _learned) = (client, filesChanged, new(_ => new(LearnedCache.Read(state))));
    }

    public StateFolder State { get; }

    public string Name => Path.GetFileName(State.Root);

    public CorpusFiles Files { get; }

    public DecisionHistory Decisions { get; }

    public TaughtModels Taught { get; } = new();

    public CancellationToken Closing { get; }

    /// <summary>As the cache has it now, whichever editor wrote it.</summary>
    public LearnedCorpus? Learned =>
        LearnedCache.PathIn(State) is var path && File.Exists(path) ? _learned.Get(path).Value : null;

    public void StartIndexing()
    {
        if (_lastScan is null) _ = ScanAsync();
    }

    /// <param name="isReported">A watcher saw a change, so this is more than a poll.</param>
    public void FollowDisk(bool isReported)
    {
        if (_lastScan is { } last && (isReported || (last.IsCompleted && DateTime.UtcNow >= _nextPoll))) _ = ScanAsync();
    }

    /// <summary>Completes when the index has all that is on disk now.</summary>
    public Task ScanAsync()
    {
        lock (_lock)
        {
            if (_isScanWaiting) return _lastScan!;
            _isScanWaiting = true;
            return _lastScan = (_lastScan ?? Task.CompletedTask).ContinueWith(
                _ => Scan(), CancellationToken.None, TaskContinuationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    public void Dispose() => _closing.Cancel();

    private void Scan()
    {
        lock (_lock) _isScanWaiting = false;
        try
        {
            var wasPartial = Files.IsPartial;
            if (Files.Scan(Closing) is > 0 and var bytes) _filesChanged(this, bytes);
            _nextPoll = DateTime.UtcNow + Files.WalkTime / PollingShare;
            if (Files.IsPartial && !wasPartial)
                _client.ShowInfo(
                    $"Only the first {CorpusFiles.MaxFilesVisited} files or {CorpusFiles.MaxMegabytes} MB of {Name} are read. Put a nerlsp.json in the corpus's own folder."
                );
        }
        catch (Exception error)
        {
            if (!Closing.IsCancellationRequested) _client.LogError($"Could not index {State.Root}: {error.Message}");
        }
    }
}
