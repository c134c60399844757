using System.Runtime.InteropServices;

namespace NerLsp.Workspace;

/// <summary>Notes that name their file. One that holds for a whole corpus is said of the first few files only.</summary>
internal sealed class FileNotes(IUser user)
{
    private const int MostFiles = 3;

    private readonly Dictionary<string, HashSet<string>> _pathsOfClause = [];

    public void Add(string path, string clause)
    {
        var paths = CollectionsMarshal.GetValueRefOrAddDefault(_pathsOfClause, clause, out _) ??= [];
        if (paths.Count > MostFiles || !paths.Add(path)) return;
        user.Note(paths.Count > MostFiles ? $"{path}, and any further such file: {clause}" : $"{path}: {clause}");
    }
}
