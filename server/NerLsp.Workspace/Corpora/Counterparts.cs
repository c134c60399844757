using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Tagging.Scoring;

namespace NerLsp.Workspace.Corpora;

/// <summary>A second annotation of the same files: a folder with the same names, in any format, or one file.</summary>
internal sealed class Counterparts(InputFiles inputs, string root)
{
    private readonly List<FoundFile> _files = inputs.Find([root]);

    private ILookup<string, FoundFile> ByStem => field ??= _files.ToLookup(file => StemOf(file));

    public IReadOnlyList<FoundFile> Files => _files;

    public FoundFile? Of(FoundFile original) => _files is [{ WasNamed: true } only]
        ? only
        : ByStem[StemOf(original)].OrderByDescending(file => file.RelativePath == original.RelativePath).FirstOrDefault();

    /// <returns>The other annotation's entities, for each document of a file and in its offsets.</returns>
    public List<List<EntitySpan>> EntitiesFor(FoundFile original, List<AnnotatedText> documents, TypeNames names)
    {
        var other = Of(original)
            ?? throw new InputException(Path.Join(root, original.RelativePath), $"no such file to compare {original.Path} with");
        return TextAlignment.Project(inputs.Read(other, names), documents, other.Path);
    }

    private static string StemOf(FoundFile file) => Path.ChangeExtension(file.RelativePath, null);
}
