using NerLsp.Corpus;

namespace NerLsp.Tagging.Models;

/// <summary>Finds models: the shipped ones by name, beside the program, and any other by its path.</summary>
internal static class ModelStore
{
    public const string DefaultModel = "vi";
    public const string Extension = ".nerlsp";

    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "models");

    public static IReadOnlyList<string> ShippedNames { get; } = ["vi", "de", "zh", "en"];

    /// <summary>A lexicon file, or the lexicon inside a model.</summary>
    public static Lexicon LoadLexicon(string nameOrPath) =>
        ShippedNames.Contains(nameOrPath) || nameOrPath.EndsWith(Extension, StringComparison.OrdinalIgnoreCase)
            ? Load(nameOrPath).Lexicon
            : ModelFile.ReadLexicon(nameOrPath);

    public static Model Load(string nameOrPath)
    {
        if (ShippedNames.Contains(nameOrPath))
            return ModelFile.Read(Path.Combine(Folder, nameOrPath + Extension)) with { Name = nameOrPath };
        if (Path.Exists(nameOrPath)) return ModelFile.Read(nameOrPath);
        throw new InputException(
            nameOrPath, $"no such model; give a {Extension} file or one of {string.Join(", ", ShippedNames)}");
    }
}
