using System.Text;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Review.Configuration;
using NerLsp.Tagging.Models;

namespace NerLsp.Cli.Commands;

/// <summary>Finds and reads the files that a command is given, each under its own <c>nerlsp.json</c>.</summary>
internal sealed class Inputs(Terminal terminal)
{
    private readonly Dictionary<string, CorpusConfig> _configOfFolder = [];

    public Setup Setup { get; } = new();

    public CorpusFormat? Format { get; init; }

    public Encoding? Encoding { get; init; }

    /// <param name="outputFolder">
    /// Its files are results of an earlier run, and no input, if it lies within a given folder.
    /// </param>
    public List<FoundFile> Find(IReadOnlyList<string> paths, string? outputFolder = null)
    {
        var output = outputFolder is null ? null : RealPath.Of(outputFolder);
        if (output is not null && !paths.Any(path => Directory.Exists(path) && RealPath.IsBelow(output, RealPath.Of(path))))
            output = null;
        var files = new FolderWalk(IsWanted, terminal.Fail).Find(paths);
        var texts = files.Select(file => file.Path).ToHashSet();
        files.RemoveAll(file => BratFormat.IsAnnotations(file.Path) && texts.Contains(Path.ChangeExtension(file.Path, ".txt")));
        if (files.Count == 0 && !terminal.HasFailed && paths.FirstOrDefault(Directory.Exists) is { } folder)
            throw new InputException(folder, "there are no corpus files here");
        return files;

        bool IsWanted(FoundFile file)
        {
            if (!file.WasNamed)
                return ConfigFor(file.Path).Includes(file.Path)
                    && (output is null || !RealPath.IsBelow(RealPath.Of(file.Path), output));
            if (!ConfigFor(file.Path).Excludes(file.Path)) return true;
            terminal.Note($"{file.Path}: skipped, because {ConfigFor(file.Path).Path} excludes it");
            return false;
        }
    }

    public CorpusConfig ConfigFor(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        return _configOfFolder.TryGetValue(folder, out var known) ? known : _configOfFolder[folder] = Setup.ConfigIn(folder);
    }

    public CorpusFile Open(FoundFile found) => CorpusFile.Open(found, Format, Encoding ?? ConfigFor(found.Path).Encoding);

    /// <summary>A file's documents. Entities that cannot be read are noted.</summary>
    public List<AnnotatedText> Read(FoundFile found, TypeNames? names = null) =>
        Open(found).ReadDocuments(names ?? ConfigFor(found.Path).CreateTypeNames(), NoteLostEntity);

    public List<AnnotatedText> ReadAll(IReadOnlyList<FoundFile> files)
    {
        var documents = new List<AnnotatedText>();
        ProgressBar.ForEach(terminal, "Reading", files, found => documents.AddRange(Read(found)));
        return documents;
    }

    /// <summary>The model for a file, for commands that cannot do without one.</summary>
    public Model RequireModel(string name, CorpusConfig config, string? asked, string? textLanguage) =>
        Setup.ModelFor(config, asked, textLanguage)
        ?? throw new InputException(name, $"{Setup.NoModelFor(config)}; train one, or name one with --model");

    public void NoteLostEntity(Loss loss)
    {
        if (loss.IsEntity) terminal.Note(loss.ToString());
    }
}
