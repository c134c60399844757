namespace NerLsp.Corpus.Files;

/// <summary>One name for a file, whichever links and spellings lead to it.</summary>
internal static class RealPath
{
    private const int MaxLinks = 40;

    /// <summary>The path need not exist.</summary>
    public static string Of(string path) => FileAccessErrors.Explain(path, () => Resolve(Path.GetFullPath(path), MaxLinks));

    /// <summary>The files and folders of OneDrive are reparse points too, and lead nowhere else.</summary>
    public static bool IsLink(FileSystemInfo entry) =>
        entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && entry.LinkTarget is not null;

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
