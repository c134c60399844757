using NerLsp.Corpus.Files;

namespace NerLsp.Workspace.Corpora;

/// <summary>The files below a folder, whatever they hold, without opening any.</summary>
/// <param name="IsPartial">It stopped at the limit.</param>
internal sealed record CorpusWalk(List<string> Paths, bool IsPartial)
{
    // A workspace can be a home folder with one annotated file in it.
    public const int MaxFiles = 50_000;

    public static CorpusWalk Of(string root, CancellationToken cancellation)
    {
        var paths = new List<string>();
        try
        {
            new FolderWalk(Note, report: _ => { }).Find([root]);
            return new(paths, IsPartial: false);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new(paths, IsPartial: true);
        }

        // It wants no file, since the walk would open each one that it does.
        bool Note(FoundFile found)
        {
            if (cancellation.IsCancellationRequested || paths.Count == MaxFiles) throw new OperationCanceledException();
            paths.Add(found.Path);
            return false;
        }
    }
}
