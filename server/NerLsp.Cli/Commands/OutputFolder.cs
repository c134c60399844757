using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;

namespace NerLsp.Cli.Commands;

/// <summary>The folder that a command mirrors its inputs into. It never writes over an input, or twice to one file.</summary>
internal sealed class OutputFolder(string root, IEnumerable<FoundFile> inputs)
{
    private readonly HashSet<string> _inputs = new(
        inputs.SelectMany(input => BratFormat.IsAnnotations(input.Path) || BratFormat.HasAnnotations(input.Path)
            ? [BratFormat.AnnotationsOf(input.Path), Path.ChangeExtension(input.Path, ".txt")]
            : new[] { input.Path }).Select(RealPath.Of),
        RealPath.Comparer);

    private readonly Dictionary<string, string> _sources = new(RealPath.Comparer);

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
