using NerLsp.Corpus.Files;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.State;

namespace NerLsp.Workspace.Corpora;

/// <summary>The corpora that an editor has in use, and which one a file belongs to.</summary>
/// <param name="openFolders">The editor's workspace folders, as they are at the time.</param>
internal sealed class CorpusStore(ConfigStore configs, IUser user, Func<IReadOnlyList<string>> openFolders) : IDisposable
{
    private readonly Dictionary<string, OpenCorpus> _corpora = new(PathStyle.Native);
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
    public string? FolderOf(string? path) =>
        path is not null ? Path.GetDirectoryName(path) : openFolders() is [var first, ..] ? first : null;

    public OpenCorpus? OfFile(string? path) => FolderOf(path) is { } folder ? OfFolder(folder) : null;

    public OpenCorpus? OfFileOrFolder(string? path) =>
        Directory.Exists(path) ? OfFolder(Path.TrimEndingDirectorySeparator(path)) : OfFile(path);

    public OpenCorpus OfFolder(string folder)
    {
        var state = StateOf(folder);
        lock (_corpora)
        {
            if (_corpora.TryGetValue(state.Root, out var known)) return known;

            var corpus = _corpora[state.Root] = new(
                state, configs, user, (changed, bytes) => FilesChanged?.Invoke(changed, bytes));
            if (_isClosed) corpus.Dispose();
            return corpus;
        }
    }

    public void FollowDisk(bool isReported) => All.ForEach(corpus => corpus.FollowDisk(isReported));

    /// <summary>Lets go of the corpora that neither a workspace folder nor an open document keeps.</summary>
    public void CloseUnused(IEnumerable<string?> openPaths)
    {
        var used = openPaths.Select(FolderOf).OfType<string>().Concat(openFolders()).Distinct().Select(StateOf).ToHashSet();
        foreach (var corpus in All.Where(corpus => !used.Contains(corpus.State) && OpenFolderAround(corpus.State.Root) is null))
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

    private StateFolder StateOf(string folder) => StateFolder.Find(folder) ?? new(OpenFolderAround(folder) ?? folder);

    /// <summary>The innermost one.</summary>
    private string? OpenFolderAround(string path) => openFolders()
        .Where(folder => PathStyle.Native.Equals(folder, path) || PathStyle.Native.IsBelow(path, folder))
        .MaxBy(folder => folder.Length);
}
