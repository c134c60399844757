namespace NerLsp.Corpus.Files;

/// <param name="Path">As the user would write it: below the argument that led to it.</param>
/// <param name="RelativePath">Below the folder or the start of the pattern that was given. For a file, its name.</param>
/// <param name="WasNamed">It was given itself or by its ending, not found in a folder.</param>
internal sealed record FoundFile(string Path, string RelativePath, bool WasNamed)
{
    public static FoundFile Named(string path) => new(path, System.IO.Path.GetFileName(path), WasNamed: true);

    public static FoundFile Unnamed(string path) => Named(path) with { WasNamed = false };
}

/// <summary>Finds the files below the paths that a user gives, each once and in a stable order.</summary>
/// <param name="wanted">Picks among the files. Binary files in folders are left out in any case.</param>
/// <param name="report">Gets each path that cannot be read. The walk goes on.</param>
internal sealed class FolderWalk(Func<FoundFile, bool> wanted, Action<InputException> report)
{
    private readonly List<FoundFile> _found = [];
    private readonly HashSet<string> _visited = new(PathStyle.Native);

    /// <summary>The files, and the links to folders, that were met in a folder and not taken. Hidden ones do not count.</summary>
    public List<string> PassedOver { get; } = [];

    public List<FoundFile> Find(IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            Attempt(() =>
            {
                if (Wildcards.IsPattern(path)) Match(path);
                else if (Directory.Exists(path)) Walk(path, path, RealPath.Of(path));
                else if (!Path.Exists(path)) throw Missing(path);
                else TakeNamed(FoundFile.Named(path));
            });
        }

        return _found;
    }

    private static InputException Missing(string path) => new(path, "no such file or folder");

    /// <summary>A pattern that says no ending would also match scripts and READMEs, so it picks as a folder does.</summary>
    private void Match(string pattern)
    {
        var root = Wildcards.BaseOf(pattern);
        var areNamed = Wildcards.NamesEnding(pattern);
        var matches = Wildcards.Expand(pattern);
        if (matches.Count == 0) throw Missing(pattern);
        foreach (var path in matches)
        {
            var file = new FoundFile(path, Path.GetRelativePath(root, path), areNamed);
            if (!areNamed && file.RelativePath != "." && file.RelativePath.Split(Path.DirectorySeparatorChar).Any(IsClutter))
                continue;
            Attempt(() =>
            {
                if (Directory.Exists(path)) Walk(root, path, RealPath.Of(path));
                else if (areNamed) TakeNamed(file);
                else TakeIfWanted(file, RealPath.Of(path));
            });
        }
    }

    private void Walk(string root, string folder, string realFolder)
    {
        if (!_visited.Add(realFolder)) return;
        var entries = FileAccessErrors.Explain(folder, () => new DirectoryInfo(folder).GetFileSystemInfos());
        foreach (var entry in entries.Where(entry => !IsClutter(entry.Name)).OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            Attempt(() =>
            {
                var path = Path.Join(folder, entry.Name);
                var isLink = RealPath.IsLink(entry);
                var realPath = isLink ? RealPath.Of(path) : Path.Join(realFolder, entry.Name);

                // Links to folders are not followed: they can form loops and lead out of the corpus.
                if (entry is not DirectoryInfo)
                    TakeIfWanted(new(path, Path.GetRelativePath(root, path), WasNamed: false), realPath);
                else if (isLink) PassedOver.Add(path);
                else Walk(root, path, realPath);
            });
        }
    }

    private void TakeNamed(FoundFile file)
    {
        if (wanted(file) && _visited.Add(RealPath.Of(file.Path))) _found.Add(file);
    }

    private void TakeIfWanted(FoundFile file, string realPath)
    {
        if (!wanted(file) || IsBinary(file.Path, realPath)) PassedOver.Add(file.Path);
        else if (_visited.Add(realPath)) _found.Add(file);
    }

    private void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (InputException error)
        {
            report(error);
        }
    }

    private static bool IsClutter(string name) => name[0] == '.' || name[^1] == '~' || name is "node_modules" or "__MACOSX";

    private static bool IsBinary(string path, string realPath) => FileAccessErrors.Explain(path, () =>
    {
        // Pipes and devices look empty, and opening one could wait for ever.
        if (new FileInfo(realPath).Length == 0) return false;
        using var stream = Gzip.OpenRead(path);
        Span<byte> start = stackalloc byte[4096];
        return TextDecoder.IsBinary(start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)]);
    });
}
