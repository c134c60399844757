using System.Diagnostics;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Review.Configuration;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;

namespace NerLsp.Lsp.Corpora;

/// <summary>An annotated file as it is on disk.</summary>
internal sealed record SavedFile(string Path, string RealPath, long Length, CorpusFormat Format, List<AnnotatedText> Documents);

/// <summary>Keeps the index of a corpus level with the disk. Unsaved text never reaches it. One scan runs at a time.</summary>
internal sealed class CorpusFiles(StateFolder state, Setup setup)
{
    // A workspace can be a home folder with one annotated file in it.
    public const int MaxFilesVisited = 50_000;
    public const int MaxMegabytes = 64;

    private Dictionary<string, Entry> _entries = [];
    private volatile SavedFile[] _saved = [];

    public CorpusIndex Index { get; } = new();

    public IReadOnlyList<SavedFile> Saved => _saved;

    /// <summary>The last scan stopped at a limit.</summary>
    public bool IsPartial { get; private set; }

    /// <summary>How long the last scan took, apart from reading the files that had changed.</summary>
    public TimeSpan WalkTime { get; private set; }

    /// <returns>The size of the annotated files that came, went or changed.</returns>
    public long Scan(CancellationToken cancellation)
    {
        var (found, changed) = (new Dictionary<string, Entry>(), 0L);
        var bytes = 0L;
        foreach (var (path, stamp) in Walk(cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            var known = _entries.GetValueOrDefault(path);
            var entry = found[path] = known?.Stamp == stamp ? known : new(stamp, Read(path, stamp));
            if (!ReferenceEquals(entry, known) && entry.File is { } file)
            {
                Index.Set(path, file.Documents, stamp.Config.CreateTypeNames());
                changed += file.Length;
            }

            if ((bytes += entry.File?.Length ?? 0) <= MaxMegabytes << 20) continue;
            IsPartial = true;
            break;
        }

        foreach (var (path, entry) in _entries)
        {
            if (entry.File is null || found.GetValueOrDefault(path)?.File is not null) continue;
            Index.Remove(path);
            changed += entry.File.Length;
        }

        _entries = found;
        _saved = [.. found.Values.Select(entry => entry.File).OfType<SavedFile>().DistinctBy(file => file.RealPath)];
        return changed;
    }

    // A file that cannot be read is no evidence. Opening it says what is wrong with it.
    private static SavedFile? Read(string path, Stamp stamp)
    {
        try
        {
            if (!stamp.Config.Includes(path)) return null;
            var file = CorpusFile.Open(FoundFile.Unnamed(path), legacy: stamp.Config.Encoding);
            if (file.Format == CorpusFormat.Enamex && !file.Source.Text.Contains("ENAMEX", StringComparison.OrdinalIgnoreCase))
                return null;
            return new(
                path, RealPath.Of(path), stamp.Length, file.Format, file.ReadDocuments(stamp.Config.CreateTypeNames(), _ => { }));
        }
        catch (InputException)
        {
            return null;
        }
    }

    private List<(string Path, Stamp Stamp)> Walk(CancellationToken cancellation)
    {
        var (files, configs) = (new List<(string, Stamp)>(), new Dictionary<string, CorpusConfig?>());
        var (clock, visited) = (Stopwatch.StartNew(), 0);
        try
        {
            new FolderWalk(Note, report: _ => { }).Find([state.Root]);
            IsPartial = false;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            IsPartial = true;
        }

        WalkTime = clock.Elapsed;
        return files;

        // It wants no file, since the walk would open each one that it does.
        bool Note(FoundFile found)
        {
            if (cancellation.IsCancellationRequested || ++visited > MaxFilesVisited) throw new OperationCanceledException();
            var folder = Path.GetDirectoryName(found.Path)!;
            if (!configs.TryGetValue(folder, out var config))
                configs[folder] = config = (StateFolder.Find(folder) ?? state) == state ? setup.ConfigIn(folder) : null;
            if (config is not null && new FileInfo(found.Path) is { Exists: true } file)
                files.Add((found.Path, new(file.LastWriteTimeUtc, file.Length, config)));
            return false;
        }
    }

    private sealed record Stamp(DateTime Written, long Length, CorpusConfig Config);

    private sealed record Entry(Stamp Stamp, SavedFile? File);
}
