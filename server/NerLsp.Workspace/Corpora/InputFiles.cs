using System.Text;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Workspace.Configuration;

namespace NerLsp.Workspace.Corpora;

/// <summary>Finds and reads the files that a command is given, each under its own <c>nerlsp.json</c>.</summary>
internal sealed class InputFiles(IUser user)
{
    private readonly Dictionary<string, CorpusConfig> _configOfFolder = [];

    public ConfigStore Configs { get; } = new();

    /// <summary>Null recognises each file by its content.</summary>
    public FileFormat? Format { get; init; }

    public Encoding? Encoding { get; init; }

    /// <param name="outputFolder">
    /// Its files are results of an earlier run, and no input, if it lies within a given folder.
    /// </param>
    public List<FoundFile> Find(IReadOnlyList<string> paths, string? outputFolder = null)
    {
        var output = outputFolder is null ? null : RealPath.Of(outputFolder);
        if (output is not null && !paths.Any(path => Directory.Exists(path) && RealPath.IsBelow(output, RealPath.Of(path))))
            output = null;
        var hasFailed = false;
        var files = new FolderWalk(IsWanted, Fail).Find(paths);
        var texts = files.Select(file => file.Path).ToHashSet();
        files.RemoveAll(file => FormatTable.TextOf(file.Path) is { } text && texts.Contains(text));
        if (files.Count == 0 && !hasFailed && paths.FirstOrDefault(Directory.Exists) is { } folder)
            throw new InputException(folder, "there are no corpus files here");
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
                    && (output is null || !RealPath.IsBelow(RealPath.Of(file.Path), output));
            if (!ConfigFor(file.Path).Excludes(file.Path)) return true;
            user.Note($"{file.Path}: skipped, because {ConfigFor(file.Path).Path} excludes it");
            return false;
        }
    }

    public CorpusConfig ConfigFor(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        return _configOfFolder.TryGetValue(folder, out var known) ? known : _configOfFolder[folder] = Configs.In(folder);
    }

    public CorpusFile Open(FoundFile found) => CorpusFile.Open(found, Format, Encoding ?? ConfigFor(found.Path).Encoding);

    /// <summary>A file's documents. Entities that cannot be read are noted.</summary>
    public List<AnnotatedText> Read(FoundFile found, TypeNames? names = null) =>
        Open(found).ReadDocuments(names ?? ConfigFor(found.Path).Types, NoteLostEntity);

    public void NoteLostEntity(Loss loss)
    {
        if (loss.IsEntity) user.Note(loss.ToString());
    }
}
