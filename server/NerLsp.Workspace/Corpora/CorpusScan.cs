using System.Diagnostics;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.State;

namespace NerLsp.Workspace.Corpora;

/// <summary>A file or folder that holds annotation and gets no review, or none by a model.</summary>
/// <param name="Reason">A clause.</param>
internal sealed record UncheckedFile(string Path, string Reason);

/// <summary>Keeps the saved files of a corpus level with the disk. One scan runs at a time.</summary>
internal sealed class CorpusScan(SavedFiles files, ConfigStore configs)
{
    public const int MaxMegabytes = 64;

    private Dictionary<string, Entry> _entries = [];

    /// <summary>They overrule the config's.</summary>
    public ReadingOptions Reading { get; init; } = ReadingOptions.None;

    /// <summary>The last scan stopped at a limit.</summary>
    public bool IsPartial { get; private set; }

    /// <summary>How long the last scan took, apart from reading the files that had changed.</summary>
    public TimeSpan WalkTime { get; private set; }

    /// <summary>The files that look annotated and could not be read.</summary>
    public IReadOnlyList<UncheckedFile> Unreadable { get; private set; } = [];

    /// <summary>
    /// The ENAMEX files with no tag, without their text, if they are so small a part of the corpus that they may have been
    /// skipped.
    /// More of them are work still to do.
    /// </summary>
    public IReadOnlyList<SavedFile> Skipped { get; private set; } = [];

    /// <summary>The folders below the root that are corpora of their own.</summary>
    public IReadOnlyList<StateFolder> InnerCorpora { get; private set; } = [];

    public static string LimitNote(string name) =>
        $"Only the first {CorpusWalk.MaxFiles} files or {MaxMegabytes} MB of {name} are read. "
        + "Put a nerlsp.json in the corpus's own folder.";

    /// <summary>Reads what has changed below a corpus's folder.</summary>
    /// <param name="root">The folder as messages are to name it.</param>
    /// <returns>The size of the annotated files that came, went or changed.</returns>
    public long Scan(StateFolder state, string root, Func<string, bool> isWanted, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var walk = CorpusWalk.Of(root, cancellation);
        var folders = walk.Paths.ToLookup(path => Path.GetDirectoryName(Path.GetFullPath(path))!);
        var owners = folders.ToDictionary(folder => folder.Key, folder => StateFolder.Find(folder.Key) ?? state);
        var own = folders.Where(folder => owners[folder.Key] == state)
            .SelectMany(folder => StampsOf(folder.Key, folder.Where(isWanted)))
            .ToList();
        InnerCorpora = [.. owners.Values.Distinct().Where(owner => owner != state)];
        WalkTime = clock.Elapsed;

        var changed = Follow(own, MaxMegabytes << 20, cancellation);
        IsPartial |= walk.IsPartial;
        return changed;
    }

    /// <summary>Reads some files of one folder, as far as they fit within a size.</summary>
    public void Read(string folder, IEnumerable<string> paths, long maxBytes) =>
        Follow([.. StampsOf(folder, paths).Where(stamp => stamp.Text.Length <= maxBytes)], maxBytes, CancellationToken.None);

    private IEnumerable<Stamp> StampsOf(string folder, IEnumerable<string> paths)
    {
        var config = configs.In(folder);
        return paths.Select(path => new Stamp(path, FileStamp.Of(path), FileStamp.Of(FormatTable.StandoffOf(path)), config));
    }

    private long Follow(List<Stamp> stamps, long maxBytes, CancellationToken cancellation)
    {
        var found = new Dictionary<string, Entry>();
        long changed = 0;
        long bytes = 0;
        foreach (var stamp in stamps.TakeWhile(_ => bytes <= maxBytes))
        {
            cancellation.ThrowIfCancellationRequested();
            var known = _entries.GetValueOrDefault(stamp.Path);
            var entry = found[stamp.Path] = known is { MayPass: false } && known.Stamp == stamp ? known : Read(stamp);
            if (entry.File is not { } file) continue;

            bytes += stamp.Text.Length;
            if (ReferenceEquals(entry, known)) continue;
            files.Set(file, stamp.Config.Types);
            changed += Math.Max(1, file.Length);
        }

        foreach (var (path, entry) in _entries)
        {
            if (entry.File is not { } gone || found.GetValueOrDefault(path)?.File is not null) continue;
            files.Remove(gone.Path);
            changed += Math.Max(1, gone.Length);
        }

        _entries = found;
        IsPartial = found.Count < stamps.Count;
        var untagged = found.Values.Where(entry => entry.Untagged is not null).ToList();
        var areFew = untagged.Sum(entry => entry.Stamp.Text.Length) * 3 <= bytes;
        Skipped = areFew ? untagged.ConvertAll(entry => entry.Untagged!) : [];
        Unreadable =
        [
            .. found.Values.Where(entry => entry.Error is not null)
            .Select(entry => new UncheckedFile(entry.Stamp.Path, entry.Error!)),
        ];
        return changed;
    }

    private Entry Read(Stamp stamp)
    {
        var path = stamp.Path;
        try
        {
            if (!stamp.Config.Includes(path)) return new(stamp);

            var file = CorpusFile.Open(FoundFile.Unnamed(path), Reading.Over(stamp.Config.Reading))
                .ReadInSections(stamp.Config.Types);
            if (file.ShowsAnnotation) return new(stamp, new(Path.GetFullPath(path), file.Documents()));

            var isEnamex = FileNames.EndingOf(path) is ".muc" or ".enamex";
            return new(stamp, Untagged: isEnamex ? new(Path.GetFullPath(path), Documents: []) : null);
        }
        catch (InputException error)
        {
            // A log or a picture beside the corpus is no loss.
            var isLoss = FormatTable.TextOf(path) is not null || CorpusFilter.LooksAnnotated(path);
            return new(stamp, Error: isLoss ? error.Message : null, MayPass: error.MayPass);
        }
    }

    private sealed record Stamp(string Path, FileStamp Text, FileStamp Standoff, CorpusConfig Config);

    private sealed record Entry(
        Stamp Stamp, SavedFile? File = null, SavedFile? Untagged = null, string? Error = null, bool MayPass = false);
}
