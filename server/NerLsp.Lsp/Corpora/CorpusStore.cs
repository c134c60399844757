using NerLsp.Corpus.Files;
using NerLsp.Lsp.Client;
using NerLsp.Review.Configuration;
using NerLsp.Review.Decisions;

namespace NerLsp.Lsp.Corpora;

/// <summary>The corpora in use, and which one a file belongs to.</summary>
internal sealed class CorpusStore(Setup setup, ClientChannel client) : IDisposable
{
    private readonly Dictionary<string, OpenCorpus> _corpora = new(RealPath.Comparer);
    private bool _isClosed;

    /// <summary>With the size of the files that changed on disk.</summary>
    public event Action<OpenCorpus, long>? FilesChanged;

    public List<OpenCorpus> All
    {
        get
        {
            lock (_corpora) return [.. _corpora.Values];
        }
    }

    /// <param name="path">Null for a document that is no file. It belongs to the first workspace folder, if there is one.</param>
    public OpenCorpus? OfFile(string? path) => FolderOf(path) is { } folder ? OfFolder(folder) : null;

    public OpenCorpus OfFolder(string folder)
    {
        var state = StateOf(folder);
        lock (_corpora)
        {
            if (_corpora.TryGetValue(state.Root, out var known)) return known;
            var corpus = _corpora[state.Root] = new(state, setup, client, (changed, bytes) =>
                FilesChanged?.Invoke(changed, bytes));
            if (_isClosed) corpus.Dispose();
            return corpus;
        }
    }

    public void FollowDisk(bool isReported) => All.ForEach(corpus => corpus.FollowDisk(isReported));

    /// <summary>Lets go of the corpora that neither a workspace folder nor an open document keeps.</summary>
    public void CloseUnused(IEnumerable<string?> openPaths)
    {
        var used = openPaths.Select(FolderOf)
            .OfType<string>()
            .Concat(client.Folders.Paths)
            .Distinct()
            .Select(StateOf)
            .ToHashSet();
        foreach (
            var corpus in All.Where(corpus => !used.Contains(corpus.State) && client.Folders.Around(corpus.State.Root) is null))
        {
            lock (_corpora) _corpora.Remove(corpus.State.Root);
            corpus.Dispose();
        }
    }

    public void Dispose()
    {
        lock (_corpora) _isClosed = true;
        All.ForEach(corpus => corpus.Dispose());
    }

    private string? FolderOf(string? path) => path is null ? client.Folders.First : Path.GetDirectoryName(path);

    private StateFolder StateOf(string folder) => StateFolder.Find(folder) ?? new(client.Folders.Around(folder) ?? folder);
}
