using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;

namespace NerLsp.Workspace.Writing;

/// <summary>The folder that a command mirrors its inputs into. It never writes over an input, or twice to one file.</summary>
internal sealed class OutputFolder(string root, IEnumerable<FoundFile> inputs, FileWriter writer)
{
    private readonly HashSet<string> _inputs = new(
        inputs.SelectMany(input => new[] { input.Path, FormatTable.TextOf(input.Path), FormatTable.StandoffOf(input.Path) })
            .OfType<string>()
            .Select(RealPath.Of),
        PathStyle.Native);

    private readonly Dictionary<string, string> _sources = new(PathStyle.Native);

    /// <summary>Writes a copy of an input with other annotations, as one file or as a pair.</summary>
    public void Mirror(FoundFile input, CorpusFile file, string annotations)
    {
        var parts = new List<(SourceFile Source, string Text)> { (file.Annotations, annotations) };
        if (file.Standoff is not null) parts.Add((file.Source, file.Source.Text));

        var folder = Path.GetDirectoryName(input.RelativePath);
        var copies = parts.ConvertAll(part =>
            (
                Path: Claim(input, Path.Join(folder, Path.GetFileName(part.Source.Path))),
                Bytes: part.Source.Store(part.Text),
                part.Source));
        foreach (var (path, bytes, source) in copies) writer.Write(path, bytes, permissionsFrom: source.Path);
    }

    /// <summary>Reserves the place for one result of an input.</summary>
    public string Claim(FoundFile input, string relativePath)
    {
        var path = Path.Join(root, relativePath);
        var real = RealPath.Of(path);
        if (_inputs.Contains(real))
            throw new InputException(path, "it is an input, and was not overwritten; choose another folder for --out");
        if (!_sources.TryAdd(real, input.Path))
            throw new InputException(input.Path, $"skipped, because {_sources[real]} was already written to {path}");
        return path;
    }
}
