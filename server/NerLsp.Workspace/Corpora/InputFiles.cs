using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Workspace.Configuration;

namespace NerLsp.Workspace.Corpora;

/// <summary>Finds and reads the files that a command is given, each under its own <c>nerlsp.json</c>.</summary>
internal sealed class InputFiles(IUser user)
{
    private const int MostNamed = 8;

    private readonly Dictionary<string, CorpusConfig> _configOfFolder = [];

    public ConfigStore Configs { get; } = new();

    /// <summary>What the flags say. It overrules each file's config.</summary>
    public ReadingOptions Reading { get; init; } = ReadingOptions.None;

    public FileNotes Notes { get; } = new(user);

    /// <summary>What was met or named, and not taken.</summary>
    public List<string> PassedOver { get; } = [];

    /// <param name="outputFolder">
    /// Its files are results of an earlier run, and no input, if it lies within a given folder.
    /// </param>
    public List<FoundFile> Find(IReadOnlyList<string> given, string? outputFolder = null)
    {
        var paths = given.Select(Wildcards.BaseOf).ToList();
        var output = outputFolder is null ? null : RealPath.Of(outputFolder);
        if (output is not null
            && !paths.Any(path => Directory.Exists(path) && PathStyle.Native.IsBelow(output, RealPath.Of(path))))
            output = null;
        var hasFailed = false;
        var walk = new FolderWalk(IsWanted, Fail);
        var files = walk.Find(given);
        var texts = files.Select(file => file.Path).ToHashSet();
        files.RemoveAll(file => FormatTable.TextOf(file.Path) is { } text && texts.Contains(text));
        PassedOver.AddRange(walk.PassedOver.Distinct().Where(path =>
            Path.GetFileName(path) != ConfigFile.Name && !(FormatTable.TextOf(path) is { } text && texts.Contains(text))));
        if (files.Count == 0 && !hasFailed && paths.FirstOrDefault(Directory.Exists) is { } folder)
            throw new InputException(folder, $"there are no corpus files here{PassedOverClause}");
        return files;

        void Fail(InputException error)
        {
            hasFailed = true;
            user.Fail(error);
        }

        bool IsWanted(FoundFile file)
        {
            if (!file.WasNamed)
                return ConfigFor(file.Path).Includes(file.Path)
                    && (output is null || !PathStyle.Native.IsBelow(RealPath.Of(file.Path), output));
            if (!ConfigFor(file.Path).Excludes(file.Path)) return true;
            user.Note($"{file.Path}: skipped, because {ConfigFor(file.Path).Path} excludes it");
            PassedOver.Add(file.Path);
            return false;
        }
    }

    public CorpusConfig ConfigFor(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        return _configOfFolder.TryGetValue(folder, out var known) ? known : _configOfFolder[folder] = Configs.In(folder);
    }

    /// <summary>With a semicolon before it, or empty if nothing was passed over.</summary>
    public string PassedOverClause =>
        PassedOver.Count == 0 ? "" : $"; passed over {PassedOver.Count}: {Wordings.FirstOf(PassedOver, MostNamed)}";

    public CorpusFile Open(FoundFile found) => CorpusFile.Open(found, Reading.Over(ConfigFor(found.Path).Reading));

    /// <summary>A file's documents. Entities that cannot be read are noted.</summary>
    public List<AnnotatedText> Read(FoundFile found, TypeNames? names = null) =>
        DocumentsOf(Open(found).Read(names ?? ConfigFor(found.Path).Types), NoteLostEntity);

    /// <summary>The same for a review, which reports most of the entities that cannot be read as findings.</summary>
    public List<AnnotatedText> ReadForReview(CorpusFile source, TypeNames names)
    {
        Heap.Trim();
        var file = source.ReadInSections(names);
        return DocumentsOf(file, file.LossesBesideFaults, NoteLostEntity);
    }

    /// <summary>Also says what the reader has decided.</summary>
    /// <param name="report">Gets what the file has that the documents do not.</param>
    public List<AnnotatedText> DocumentsOf(AnnotatedFile file, Action<Loss> report) => DocumentsOf(file, file.Losses, report);

    private List<AnnotatedText> DocumentsOf(AnnotatedFile file, IEnumerable<Loss> losses, Action<Loss> report)
    {
        foreach (var notice in file.Notices) Notes.Add(file.Name, notice);
        foreach (var loss in losses) report(loss);
        return file.Documents();
    }

    /// <summary>Whether a command may change a file. If it may not, the user is told.</summary>
    public bool MayChange(FoundFile found, AnnotatedFile file)
    {
        if (found.WasNamed || ConfigFor(found.Path).ListsFiles || CorpusFilter.IsSurelyCorpus(file)) return true;
        Notes.Add(
            found.Path, "left as it is, because it may be no corpus file; name it, or list it under \"include\" in nerlsp.json");
        return false;
    }

    public void NoteLostEntity(Loss loss)
    {
        if (loss.IsEntity) user.Note(loss.ToString());
    }
}
