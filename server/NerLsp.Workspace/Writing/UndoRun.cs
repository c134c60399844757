using System.IO.Hashing;
using System.Text.Json;
using System.Text.Json.Serialization;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;

namespace NerLsp.Workspace.Writing;

/// <summary>One write. The file as it was lies beside this record.</summary>
/// <param name="Before">The hash of the file as it was, or null if the write made it.</param>
/// <param name="NewFolders">How many of the folders around it the write made.</param>
internal sealed record UndoEntry(int Version, string Path, string? Before, string After, int NewFolders);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(UndoEntry))]
internal sealed partial class UndoJson : JsonSerializerContext;

/// <summary>The writes of one run, each stored before it is made, so that an interrupted run can be taken back too.</summary>
internal sealed class UndoRun(string folder)
{
    private const int Version = 1;

    private int _count;

    public bool IsEmpty => !Directory.EnumerateFiles(folder, "*.json").Any();

    /// <returns>Null if there is no such file. A pipe or a device looks empty, and is not opened.</returns>
    public static byte[]? ContentOf(string realPath) => FileAccessErrors.Explain(realPath, () =>
        new FileInfo(realPath) is not { Exists: true } file ? null : file.Length == 0 ? [] : SharedFiles.ReadAllBytes(realPath));

    public void Keep(string realPath, byte[]? before, byte[] after) => FileAccessErrors.Explain(folder, () =>
    {
        var record = RecordPath(++_count);
        if (before is not null) File.WriteAllBytes(CopyBeside(record), before);

        var newFolders = FoldersAround(realPath).TakeWhile(around => !Directory.Exists(around)).Count();
        var entry = new UndoEntry(Version, realPath, HashOf(before), HashOf(after)!, newFolders);
        Interrupts.WaitFor(() => File.WriteAllText(record, JsonSerializer.Serialize(entry, UndoJson.Default.UndoEntry)));
        return record;
    });

    /// <summary>For a write that has failed.</summary>
    public void ForgetLast() => Forget(RecordPath(_count));

    /// <summary>
    /// Puts each file back as it was. One that has changed since is reported and stays in the run, which is then still the last.
    /// </summary>
    public void TakeBack(IUser user)
    {
        foreach (var record in Directory.GetFiles(folder, "*.json").OrderDescending(StringComparer.Ordinal))
        {
            try
            {
                TakeBack(record, user);
                Forget(record);
            }
            catch (InputException error)
            {
                user.Fail(error);
            }
        }
    }

    private static void TakeBack(string record, IUser user)
    {
        var entry = JsonFile.Parse(record, SourceFile.Read(record).Text, UndoJson.Default.UndoEntry, Version);
        var name = Path.GetRelativePath(Environment.CurrentDirectory, entry.Path) is var relative and not ['.', '.', ..]
            ? relative
            : entry.Path;
        var now = HashOf(ContentOf(entry.Path));
        if (now == entry.Before)
        {
            user.Note($"{name}: it is as it was already");
            return;
        }

        var earlier = entry.Before is null ? "" : $"; the earlier version is {CopyBeside(record)}";
        if (now != entry.After || RealPath.Of(entry.Path) != entry.Path)
            throw new InputException(name, $"it has changed since, so it was left alone{earlier}");

        if (entry.Before is null) Remove(entry);
        else if (ContentOf(CopyBeside(record)) is { } copy && HashOf(copy) == entry.Before) AtomicFile.Write(entry.Path, copy);
        else throw new InputException(name, "its copy in the cache is damaged, so it was left alone");
        user.Note($"{name}: {(entry.Before is null ? "removed" : "restored")}");
    }

    private static void Remove(UndoEntry entry) => FileAccessErrors.Explain(entry.Path, () =>
    {
        File.Delete(entry.Path);
        var made = FoldersAround(entry.Path).Take(entry.NewFolders);
        foreach (var around in made.TakeWhile(around => !Directory.EnumerateFileSystemEntries(around).Any()))
            Directory.Delete(around);
        return entry;
    });

    private static void Forget(string record) => FileAccessErrors.Explain(record, () =>
    {
        File.Delete(record);
        File.Delete(CopyBeside(record));
        return record;
    });

    private static IEnumerable<string> FoldersAround(string path)
    {
        for (var around = Path.GetDirectoryName(path); around is not null; around = Path.GetDirectoryName(around))
            yield return around;
    }

    private static string CopyBeside(string record) => Path.ChangeExtension(record, ".old");

    private static string? HashOf(byte[]? bytes) => bytes is null ? null : Convert.ToHexStringLower(XxHash128.Hash(bytes));

    private string RecordPath(int number) => Path.Join(folder, $"{number:D7}.json");
}
