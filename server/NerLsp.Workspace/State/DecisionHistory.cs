using System.Collections.Immutable;
using NerLsp.Corpus.Files;
using NerLsp.Review.Decisions;

namespace NerLsp.Workspace.State;

/// <summary>
/// A corpus's decisions, oldest first, with those of other editors. They stay in memory until the corpus has a
/// <c>.nerlsp</c> folder, so that a quick fix alone leaves no file behind.
/// </summary>
internal sealed class DecisionHistory(StateFolder state)
{
    private readonly Lock _lock = new();
    private readonly List<Decision> _unsaved = [];
    private ImmutableList<Decision> _decisions = [];
    private FileStamp _logStamp;

    /// <summary>The same object until something changes.</summary>
    public ImmutableList<Decision> Current
    {
        get
        {
            lock (_lock)
            {
                if (StampOfLog() != _logStamp) ReadLog();
                return _decisions;
            }
        }
    }

    public void Add(Decision decision)
    {
        lock (_lock)
        {
            // An accepted fix is seen twice: in its command, and in the document.
            if (Current.Exists(known => known.IsLike(decision) && known.IsDismissal == decision.IsDismissal)) return;
            _decisions = Current.Add(decision);
            _unsaved.Add(decision);
            Save();
        }
    }

    public void Save()
    {
        lock (_lock)
        {
            if (!Directory.Exists(Path.GetDirectoryName(state.CachePath))) return;
            _decisions = Current;
            for (; _unsaved.Count > 0; _unsaved.RemoveAt(0)) DecisionLog.Add(state, _unsaved[0]);
            _logStamp = StampOfLog();
        }
    }

    public void RemoveWhere(Func<Decision, bool> isUnwanted)
    {
        lock (_lock)
        {
            _unsaved.RemoveAll(decision => isUnwanted(decision));
            if (File.Exists(DecisionLog.PathIn(state))) DecisionLog.RemoveWhere(state, isUnwanted);
            ReadLog();
        }
    }

    private void ReadLog()
    {
        // The stamp is kept only if the reading succeeds, so that a log that was locked is tried again.
        var stamp = StampOfLog();
        _decisions = [.. DecisionLog.Read(state), .. _unsaved];
        _logStamp = stamp;
    }

    private FileStamp StampOfLog() => FileStamp.Of(DecisionLog.PathIn(state));
}
