using System.IO.Enumeration;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Files;

/// <summary>Expands <c>*</c>, <c>?</c> and <c>**</c> in a path, since the shells of Windows leave that to the program.</summary>
internal static class Wildcards
{
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <returns>The matches in order, or the path itself if it exists or matches nothing.</returns>
    public static List<string> Expand(string path)
    {
        if (!HasWildcard(path) || Path.Exists(path)) return [path];
        var root = Path.GetPathRoot(path) ?? "";
        IEnumerable<string> matches = [root];
        foreach (var name in path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
            matches = matches.SelectMany(folder => MatchesIn(folder, name));
        return matches.Where(Path.Exists).Distinct().ToList() is [_, ..] found ? found : [path];
    }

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
        Accents.Compose(pattern), Accents.Compose(name), ignoreCase: PathStyle.Native.Equals("a", "A"));

    private static IEnumerable<FileSystemInfo> EntriesOf(string path) =>
        new DirectoryInfo(path.Length == 0 ? "." : path) is { Exists: true } folder
            ? FileAccessErrors.Explain(path, folder.GetFileSystemInfos).OrderBy(entry => entry.Name, StringComparer.Ordinal)
            : [];
}
