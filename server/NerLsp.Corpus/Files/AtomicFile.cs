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
        Interrupts.WaitFor(
            () => Replace(target, exists, Path.Combine(folder, $".nerlsp-{Guid.NewGuid():N}.tmp"), bytes, permissionsFrom));
        return target;
    });

    private static void Replace(string target, bool exists, string temporary, byte[] bytes, string? permissionsFrom)
    {
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0))
            {
                if (exists) Ownership.Copy(target, stream.SafeFileHandle);
                if ((exists ? target : permissionsFrom) is { } example && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(example));
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            if (exists && OperatingSystem.IsWindows()) File.Replace(temporary, target, destinationBackupFileName: null);
            else File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary)) File.Delete(temporary);
        }
    }
}
