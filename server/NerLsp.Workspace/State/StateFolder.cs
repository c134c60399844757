using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Workspace.Configuration;

namespace NerLsp.Workspace.State;

/// <summary>The <c>.nerlsp</c> folder of a corpus. Several editors and commands may use it at once.</summary>
/// <param name="Root">The corpus's folder.</param>
internal sealed record StateFolder(string Root)
{
    private const string Name = ".nerlsp";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public string DismissalsPath => Path.Join(Root, Name, "dismissed.jsonl");

    public string CachePath => Path.Join(Root, Name, "cache");

    /// <summary>The nearest folder at or above this one that has a <c>.nerlsp</c> or a <c>nerlsp.json</c>.</summary>
    public static StateFolder? Find(string? folder)
    {
        for (; folder is not null; folder = Path.GetDirectoryName(folder))
            if (Directory.Exists(Path.Join(folder, Name)) || File.Exists(Path.Join(folder, ConfigFile.Name))) return new(folder);
        return null;
    }

    public bool Equals(StateFolder? other) => PathStyle.Native.Equals(Root, other?.Root);

    public override int GetHashCode() => PathStyle.Native.GetHashCode(Root);

    /// <summary>A file in the cache, which is made if need be and keeps itself out of git.</summary>
    public string PrepareCacheFile(string name)
    {
        if (!File.Exists(Path.Join(CachePath, ".gitignore"))) AtomicFile.Write(Path.Join(CachePath, ".gitignore"), "*\n");
        return Path.Join(CachePath, name);
    }

    /// <summary>Changes a file's lines while no other process does.</summary>
    public void Update(string path, Func<List<string>, IEnumerable<string>> change)
    {
        using var turn = TakeTurn();
        var lines = File.Exists(path)
            ? SourceFile.Read(path).Text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).ToList()
            : [];
        AtomicFile.Write(path, string.Concat(change(lines).Select(line => line + "\n")));
    }

    private FileStream TakeTurn()
    {
        var path = PrepareCacheFile("lock");
        var deadline = DateTime.UtcNow + Patience;
        while (true)
        {
            try
            {
                return FileAccessErrors.Explain(path, () =>
                    new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None));
            }
            catch (InputException) when (DateTime.UtcNow < deadline && File.Exists(path))
            {
                Thread.Sleep(5);
            }
        }
    }
}
