using System.Text;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;

namespace NerLsp.Workspace.Writing;

/// <summary>Writes the files of one command, and keeps what it takes to undo that.</summary>
/// <param name="history">Null keeps nothing.</param>
internal sealed class FileWriter(UndoHistory? history, IUser user)
{
    private UndoRun? _run;
    private bool _isKeeping = history is not null;

    /// <summary>Replaces a file's text, unless someone has changed the file since it was read.</summary>
    public void Overwrite(SourceFile file, string text)
    {
        var bytes = file.Store(text);
        file.CheckUnchanged();
        Store(file.Path, bytes, permissionsFrom: null);
    }

    public void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes a result, and says so if it takes the place of a file with other content.</summary>
    /// <param name="permissionsFrom">The file whose permissions a new file takes.</param>
    public void Write(string path, byte[] bytes, string? permissionsFrom = null)
    {
        var existed = File.Exists(path);
        if (Store(path, bytes, permissionsFrom) && existed)
            user.Note($"{path}: replaced{(_isKeeping ? "; nerlsp undo brings the old file back" : "")}");
    }

    /// <returns>Whether the file's content has changed.</returns>
    private bool Store(string path, byte[] bytes, string? permissionsFrom)
    {
        var real = RealPath.Of(path);
        var before = UndoRun.ContentOf(real);
        var changes = before is null || !before.AsSpan().SequenceEqual(bytes);
        var isKept = changes && Keep(real, before, bytes);
        try
        {
            AtomicFile.Write(path, bytes, permissionsFrom);
            return changes;
        }
        catch (InputException) when (isKept)
        {
            _run!.ForgetLast();
            throw;
        }
    }

    // A script that runs with no home folder must still get its files.
    private bool Keep(string realPath, byte[]? before, byte[] after)
    {
        if (!_isKeeping) return false;
        try
        {
            (_run ??= history!.Start()).Keep(realPath, before, after);
        }
        catch (InputException error)
        {
            _isKeeping = false;
            user.Note($"{error.Message}, so nerlsp undo cannot take back {(_run is null ? "" : "the rest of ")}this run");
        }

        return _isKeeping;
    }
}
