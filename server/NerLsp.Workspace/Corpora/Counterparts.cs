using NerLsp.Corpus;
using NerLsp.Corpus.Files;

namespace NerLsp.Workspace.Corpora;

/// <summary>A second annotation of the same files: a folder with the same names, in any format, or one file.</summary>
internal sealed class Counterparts(InputFiles inputs, string root)
{
    private readonly List<FoundFile> _files = inputs.Find([root]);

    private ILookup<string, FoundFile> ByStem => field ??= _files.ToLookup(file => FileNames.StemOf(file.RelativePath));

    public IReadOnlyList<FoundFile> Files => _files;

    public FoundFile? Of(FoundFile original) => _files is [{ WasNamed: true } only]
        ? only
        : ByStem[FileNames.StemOf(original.RelativePath)]
        .OrderByDescending(file => file.RelativePath == original.RelativePath)
        .FirstOrDefault();

    public FoundFile Require(FoundFile original) =>
        Of(original)
            ?? throw new InputException(Path.Join(root, original.RelativePath), $"no such file to compare {original.Path} with");
}
