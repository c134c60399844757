using System.Text;

namespace NerLsp.Corpus.Files;

/// <summary>Writes through a temporary file and a rename, so that a kill or a full disk leaves the old file whole.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <param name="permissionsFrom">The file whose permissions a new file takes. An existing file keeps its own.</param>
    public static void Write(string path, byte[] bytes, string? permissionsFrom = null) => FileAccessErrors.Explain(path, () =>
    {
        // Renaming onto a link would replace the link, not the file that it names.
        var target = RealPath.Of(path);
        if (target.StartsWith("/dev/", StringComparison.Ordinal) && !target.StartsWith("/dev/shm/", StringComparison.Ordinal))
            throw new InputException(path, "it is a device, not a file");
        if (Directory.Exists(target)) throw new InputException(path, "it is a folder");
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName;
        var exists = File.Exists(target);

        // A rename needs no write permission on the file, so ask for it here.
        if (exists) File.Open(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        var temporary = Path.Combine(folder, $".nerlsp-{Guid.NewGuid():N}.tmp");
        try
        {
            WriteNew(temporary, bytes, exists ? target : permissionsFrom);
            if (exists && OperatingSystem.IsWindows()) File.Replace(temporary, target, destinationBackupFileName: null);
            else File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary)) File.Delete(temporary);
        }

        return target;
    });

    private static void WriteNew(string path, byte[] bytes, string? permissionsFrom)
    {
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        if (permissionsFrom is not null && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(permissionsFrom));
        stream.Write(bytes);
        stream.Flush(flushToDisk: true);
    }
}
