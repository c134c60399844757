namespace NerLsp.Corpus;

internal static class FileNames
{
    /// <summary>A gzipped file counts as the file inside it.</summary>
    public static string Unzipped(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path;

    public static string NameOf(string path) => Path.GetFileName(path);

    /// <summary>As git, patches and URIs have it on Windows too.</summary>
    public static string WithSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>Without its ending, and without <c>.gz</c>.</summary>
    public static string StemOf(string path) => Path.ChangeExtension(Unzipped(path), null);

    /// <summary>In lower case, with its dot.</summary>
    public static string EndingOf(string path) => Path.GetExtension(Unzipped(path)).ToLowerInvariant();
}
