namespace NerLsp.Corpus.Files;

/// <summary>Puts a new file in another's place. Tests supply calls that fail in the ways that Windows documents.</summary>
/// <param name="Move">From a path to another, over any file there.</param>
/// <param name="Replace">
/// Takes the new file, the old one and a name for its backup. It keeps the old file's access rights. Null where a rename will do.
/// </param>
internal sealed record FileSwap(Action<string, string> Move, Action<string, string, string>? Replace)
{
    private const int Attempts = 5;
    private const int LongestNameKept = 60;

    public static FileSwap Native { get; } = new(
        (from, to) => File.Move(from, to, overwrite: true), OperatingSystem.IsWindows() ? File.Replace : null);

    /// <summary>If it fails, the old file is in its place, or else the error says where it is.</summary>
    public void Put(string fresh, string target)
    {
        if (Replace is null)
        {
            Move(fresh, target);
            return;
        }

        // A virus scanner or a search index often holds a new file for a moment.
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                if (File.Exists(target)) ReplaceWithBackup(Replace, fresh, target);
                else Move(fresh, target);
                return;
            }
            catch (IOException) when (attempt < Attempts)
            {
                Thread.Sleep(20 * attempt);
            }
        }
    }

    // Windows replaces a file in two renames. With no backup, a failure between them deletes the old file.
    private void ReplaceWithBackup(Action<string, string, string> replace, string fresh, string target)
    {
        var name = Path.GetFileName(target);
        var start = name.Length <= LongestNameKept ? name : "nerlsp";
        var backup = Path.Join(Path.GetDirectoryName(target), $"{start}.{Guid.NewGuid():N}~");
        try
        {
            replace(fresh, target, backup);
        }
        catch (Exception) when (File.Exists(backup))
        {
            if (!Succeeds(() => Move(backup, target)))
                throw new InputException(target, $"it could not be replaced; its old text is whole in {backup}");
            throw;
        }

        // One that stays is clutter, and no reason to call the write failed.
        _ = Succeeds(() => File.Delete(backup));
    }

    private static bool Succeeds(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
