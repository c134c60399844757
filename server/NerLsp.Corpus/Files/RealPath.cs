namespace NerLsp.Corpus.Files;

/// <summary>One name for a file, whichever links and spellings lead to it.</summary>
internal static class RealPath
{
    private const int MaxLinks = 40;

    public static StringComparer Comparer { get; } =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The path need not exist.</summary>
    public static string Of(string path) => FileAccessErrors.Explain(path, () => Resolve(Path.GetFullPath(path), MaxLinks));

    public static bool IsBelow(string realPath, string realFolder) =>
        realPath.Length > realFolder.Length && realPath[realFolder.Length] == Path.DirectorySeparatorChar
        && Comparer.Equals(realPath[..realFolder.Length], realFolder);

    private static string Resolve(string fullPath, int linksLeft)
    {
        fullPath = Path.TrimEndingDirectorySeparator(fullPath);
        if (Path.GetDirectoryName(fullPath) is not { } parent) return fullPath;
        var folder = Resolve(parent, linksLeft);
        var entry = new FileInfo(Path.Join(folder, Path.GetFileName(fullPath)));
        return linksLeft > 0 && entry.LinkTarget is { } target
            ? Resolve(Path.GetFullPath(target, folder), linksLeft - 1)
            : entry.FullName;
    }
}
