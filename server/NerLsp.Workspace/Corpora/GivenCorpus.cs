using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Review.Evidence;
using NerLsp.Workspace.State;

namespace NerLsp.Workspace.Corpora;

/// <summary>The files that a command is given from one corpus, with the rest of that corpus as their evidence.</summary>
/// <param name="state">Null for the files that no <c>nerlsp.json</c> or <c>.nerlsp</c> marks as part of a corpus.</param>
internal sealed class GivenCorpus(StateFolder? state) : ICorpus
{
    // Nothing says that an unmarked folder is a corpus, so it is not worth a long wait.
    private const int MaxNeighbourBytes = 8 << 20;

    private readonly List<(FoundFile Found, SavedFile File, TypeNames Names)> _given = [];

    public StateFolder? State => state;

    public SavedFiles Files { get; } = new();

    public Lessons? Lessons => null;

    public void Add(FoundFile found, SavedFile file, TypeNames names) => _given.Add((found, file, names));

    /// <summary>Call this once, after all the given files are added.</summary>
    public void ReadTheRest(InputFiles inputs, IUser user)
    {
        var given = _given.Select(entry => entry.File.RealPath).ToHashSet(PathStyle.Native);
        if (state is not null) ReadMarkedFolder(state, inputs, user, IsOther);
        else if (CountOfGivenTags() < TagCounts.TellingCount) ReadNeighbours(inputs, IsOther);

        // A file is no evidence for itself.
        var isEvidence = _given.Count > 1 || Files.All.Count > 0;
        foreach (var (_, file, names) in _given) Files.Set(file, names, isEvidence);
        if (2 * _given.Count > Files.All.Count) Files.Index.CountAll();

        bool IsOther(string path) => !given.Contains(RealPath.Of(path));
    }

    // --from is about the files that were given, and the others may have any format.
    private CorpusScan ScanFor(InputFiles inputs) =>
        new(Files, inputs.Configs) { Reading = inputs.Reading with { Format = null } };

    private int CountOfGivenTags() => _given.SelectMany(entry => entry.File.Documents).Sum(document => document.Entities.Count);

    private void ReadMarkedFolder(StateFolder marked, InputFiles inputs, IUser user, Func<string, bool> isOther)
    {
        var isRelative = !Path.IsPathRooted(_given[0].Found.Path);
        var root = isRelative ? Path.GetRelativePath(Environment.CurrentDirectory, marked.Root) : marked.Root;
        var scan = ScanFor(inputs);
        scan.Scan(marked, root, isOther, CancellationToken.None);
        if (scan.IsPartial) user.Note(CorpusScan.LimitNote(marked.Root));
    }

    /// <summary>A file with too few tags to show its conventions has those of the files with the same ending beside it.</summary>
    private void ReadNeighbours(InputFiles inputs, Func<string, bool> isOther)
    {
        var named = _given.Where(entry => entry.Found.WasNamed)
            .Select(entry => FormatTable.TextOf(entry.Found.Path) ?? entry.Found.Path);
        foreach (var inFolder in named.GroupBy(path => Path.GetDirectoryName(path) ?? ""))
        {
            var folder = Path.GetFullPath(Path.Join(inFolder.Key, "."));
            var endings = inFolder.Select(Path.GetExtension)
                .Where(ending => ending is not "")
                .ToHashSet(StringComparer.OrdinalIgnoreCase);
            var names = Directory.EnumerateFiles(folder, "*", new EnumerationOptions()).Select(Path.GetFileName);
            var neighbours = names.Where(name => endings.Contains(Path.GetExtension(name)))
                .Order(StringComparer.Ordinal)
                .Select(name => Path.Join(inFolder.Key, name))
                .Where(isOther);
            ScanFor(inputs).Read(folder, neighbours, MaxNeighbourBytes);
        }
    }
}
