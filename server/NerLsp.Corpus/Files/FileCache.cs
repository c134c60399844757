namespace NerLsp.Corpus.Files;

/// <summary>Keeps what was read from a file, or the fault in it, until the file changes. Thread-safe.</summary>
internal sealed class FileCache<T>(Func<string, T> read)
    where T : class
{
    private readonly Dictionary<string, (FileStamp Stamp, T? Value, InputException? Error)> _entries = [];

    public T Get(string path)
    {
        var stamp = FileStamp.Of(RealPath.Of(path));
        lock (_entries)
        {
            if (!_entries.TryGetValue(path, out var entry) || entry.Stamp != stamp) _entries[path] = entry = Read(path, stamp);
            return entry.Value ?? throw entry.Error!;
        }
    }

    private (FileStamp, T?, InputException?) Read(string path, FileStamp stamp)
    {
        try
        {
            return (stamp, read(path), null);
        }
        catch (InputException error) when (!error.MayPass)
        {
            return (stamp, null, error);
        }
    }
}
