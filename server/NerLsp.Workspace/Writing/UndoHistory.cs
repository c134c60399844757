using System.Globalization;
using NerLsp.Corpus.Files;
using NerLsp.Workspace.State;

namespace NerLsp.Workspace.Writing;

/// <summary>The latest runs that wrote files, each a folder in the user's cache.</summary>
internal sealed class UndoHistory(string cacheFolder)
{
    public const int MostRuns = 20;
    public const int MostDays = 30;
    public const int MostMegabytes = 1000;

    private readonly string _root = Path.Join(cacheFolder, "undo");

    /// <summary>Makes room for a new run, which is kept whole whatever its size.</summary>
    public UndoRun Start() => FileAccessErrors.Explain(_root, () =>
    {
        UserCache.CreatePrivate(_root);
        Prune();
        var name = string.Create(
            CultureInfo.InvariantCulture, $"{DateTime.UtcNow:yyyyMMdd'T'HHmmss.fffffff}-{Environment.ProcessId}");
        return new UndoRun(Directory.CreateDirectory(Path.Join(_root, name)).FullName);
    });

    /// <returns>Null if no run has written a file.</returns>
    public UndoRun? Last() => FileAccessErrors.Explain(
        _root, () => NewestFirst().Select(folder => new UndoRun(folder.FullName)).FirstOrDefault(run => !run.IsEmpty));

    private IEnumerable<DirectoryInfo> NewestFirst() => Directory.Exists(_root)
        ? new DirectoryInfo(_root).GetDirectories().OrderByDescending(folder => folder.Name, StringComparer.Ordinal)
        : [];

    private void Prune()
    {
        long bytes = 0;
        foreach (var (index, folder) in NewestFirst().Index())
        {
            try
            {
                bytes += folder.EnumerateFiles().Sum(file => file.Length);
                var isOld = folder.LastWriteTimeUtc < DateTime.UtcNow.AddDays(-MostDays);
                if (index + 1 >= MostRuns || isOld || bytes > (long)MostMegabytes << 20) folder.Delete(recursive: true);
            }
            catch (IOException)
            {
                // Another run is pruning it too.
            }
        }
    }
}
