using System.IO.Enumeration;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Files;

/// <summary>Expands <c>*</c>, <c>?</c> and <c>**</c> in a path, since the shells of Windows leave that to the program.</summary>
internal static class Wildcards
{
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>A name that has a star in it and exists is no pattern.</summary>
    public static bool IsPattern(string path) => HasWildcard(path) && !Path.Exists(path);

    /// <summary>The folder before the first wildcard, or the path itself if it is no pattern.</summary>
    public static string BaseOf(string path)
    {
        if (!IsPattern(path)) return path;
        var end = path.LastIndexOfAny(Separators, path.AsSpan().IndexOfAny('*', '?')) + 1;
        return end == 0 ? "." : path[..end];
    }

    /// <summary>Whether it says which kind of file is meant, as <c>*.tsv</c> does and <c>*</c> does not.</summary>
    public static bool NamesEnding(string pattern) =>
        Path.GetExtension(pattern) is { Length: > 0 } ending && !HasWildcard(ending);

    /// <returns>The matches, in order.</returns>
    public static List<string> Expand(string pattern)
    {
        var root = Path.GetPathRoot(pattern) ?? "";
        IEnumerable<string> matches = [root];
        foreach (var name in pattern[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
            matches = matches.SelectMany(folder => MatchesIn(folder, name));
        Func<string, bool> exists = Path.EndsInDirectorySeparator(pattern) ? Directory.Exists : Path.Exists;
        return [.. matches.Select(OrCurrentFolder).Where(exists).Distinct()];
    }

    private static string OrCurrentFolder(string path) => path.Length == 0 ? "." : path;

    private static bool HasWildcard(string path) => path.AsSpan().ContainsAny('*', '?');

    private static IEnumerable<string> MatchesIn(string folder, string pattern)
    {
        if (!HasWildcard(pattern)) return [Path.Join(folder, pattern)];
        var entries = EntriesOf(folder).Where(entry => entry.Name[0] != '.' || pattern[0] == '.');
        if (pattern != "**")
            return entries.Where(entry => Matches(pattern, entry.Name)).Select(entry => Path.Join(folder, entry.Name));
        return entries.Where(entry => entry is DirectoryInfo && !RealPath.IsLink(entry))
            .SelectMany(entry => MatchesIn(Path.Join(folder, entry.Name), pattern))
            .Prepend(folder);
    }

    private static bool Matches(string pattern, string name) => FileSystemName.MatchesSimpleExpression(
        Accents.Compose(pattern), Accents.Compose(name), ignoreCase: PathStyle.Native.IgnoresCase);

    private static IEnumerable<FileSystemInfo> EntriesOf(string path) =>
        new DirectoryInfo(OrCurrentFolder(path)) is { Exists: true } folder
            ? FileAccessErrors.Explain(path, folder.GetFileSystemInfos).OrderBy(entry => entry.Name, StringComparer.Ordinal)
            : [];
}
