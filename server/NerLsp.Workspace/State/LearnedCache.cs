using NerLsp.Corpus.Files;
using NerLsp.Review.Auditing;

namespace NerLsp.Workspace.State;

/// <summary>Keeps what an editor has learned in <c>.nerlsp/cache</c>.</summary>
internal static class LearnedCache
{
    private const string Name = "learned.folds";

    public static string PathIn(StateFolder folder) => Path.Join(folder.CachePath, Name);

    /// <param name="learned">
    /// Its files are named by their full paths. They are stored from the root, so the folder can move.
    /// </param>
    public static void Write(StateFolder folder, LearnedCorpus learned) =>
        AtomicFile.Write(
            folder.PrepareCacheFile(Name), FoldsFile.ToBytes(learned, path => Path.GetRelativePath(folder.Root, path)));

    /// <returns>Null if there is none, or it cannot be read.</returns>
    public static LearnedCorpus? Read(StateFolder folder) =>
        FoldsFile.Read(PathIn(folder), name => Path.GetFullPath(name, folder.Root));
}
