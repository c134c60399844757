using NerLsp.Corpus;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.State;

namespace NerLsp.Workspace.Corpora;

/// <summary>A corpus that an editor has open. Its files are read in the background, and followed as they change.</summary>
internal sealed class OpenCorpus : ICorpus, IDisposable
{
    // Where no watcher reports changes, looking for them takes at most this share of a core.
    private const double PollingShare = 0.02;

    private const long MuchRead = 1_000_000;

    private readonly Lock _lock = new();
    private readonly CancellationTokenSource _closing = new();
    private readonly IUser _user;
    private readonly Action<OpenCorpus, long> _filesChanged;
    private Task? _firstScan;
    private Task? _lastScan;
    private bool _isScanWaiting;
    private DateTime _nextPoll;

    /// <param name="filesChanged">Gets the size of the files that changed.</param>
    public OpenCorpus(StateFolder state, ConfigStore configs, IUser user, Action<OpenCorpus, long> filesChanged)
    {
        State = state;
        Lessons = new(state);
        Scan = new(Files, configs);
        Closing = _closing.Token;
        _user = user;
        _filesChanged = filesChanged;
    }

    public StateFolder State { get; }

    public string Name => Path.GetFileName(State.Root) is { Length: > 0 } name ? name : State.Root;

    public SavedFiles Files { get; } = new();

    public Lessons Lessons { get; }

    public CorpusScan Scan { get; }

    /// <summary>Why the last scan failed, if it did.</summary>
    public string? ScanFailure { get; private set; }

    public CancellationToken Closing { get; }

    public bool IsBeingIndexed => _firstScan is { IsCompleted: false };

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
            _lastScan = (_lastScan ?? Task.CompletedTask).ContinueWith(
                _ => ScanNow(), CancellationToken.None, TaskContinuationOptions.LongRunning, TaskScheduler.Default);
            _firstScan ??= _lastScan;
            return _lastScan;
        }
    }

    public void Dispose() => _closing.Cancel();

    private void ScanNow()
    {
        lock (_lock) _isScanWaiting = false;
        try
        {
            var wasPartial = Scan.IsPartial;
            var changed = Scan.Scan(State, State.Root, isWanted: _ => true, Closing);
            ScanFailure = null;
            _nextPoll = DateTime.UtcNow + Scan.WalkTime / PollingShare;
            if (changed > 0) _filesChanged(this, changed);
            if (changed > MuchRead) Heap.Trim();
            if (Scan.IsPartial && !wasPartial) _user.Note(CorpusScan.LimitNote(Name));
        }
        catch (Exception error)
        {
            ScanFailure = error.Message;
            if (!Closing.IsCancellationRequested) _user.Fail(new(State.Root, $"it could not be indexed: {error.Message}"));
        }
    }
}
