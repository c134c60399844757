using System.Text;

namespace NerLsp.Corpus.Files;

/// <summary>Writes through a temporary file and a rename, so that a kill or a full disk leaves the old file whole.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <param name="permissionsFrom">The file whose permissions a new file takes. An existing file keeps its own.</param>
    public static void Write(string path, byte[] bytes, string? permissionsFrom = null, FileSwap? swap = null) =>
        FileAccessErrors.Explain(path, () =>
        {
            var target = WritableTargetOf(path);
            Interrupts.WaitFor(() => Replace(target, bytes, permissionsFrom, swap ?? FileSwap.Native));
            return target;
        });

    private static string WritableTargetOf(string path)
    {
        // Renaming onto a link would replace the link, not the file that it names.
        var target = RealPath.Of(path);
        if (PathStyle.Native.IsDevice(target)) throw new InputException(path, "it is a device, not a file");
        if (Directory.Exists(target)) throw new InputException(path, "it is a folder");
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);

        // A rename needs no write permission on the file, so ask for it here.
        if (File.Exists(target)) File.Open(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        return target;
    }

    private static void Replace(string target, byte[] bytes, string? permissionsFrom, FileSwap swap)
    {
        var temporary = Path.Join(Path.GetDirectoryName(target), $".nerlsp-{Guid.NewGuid():N}.tmp");
        var exists = File.Exists(target);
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

            swap.Put(temporary, target);
        }
        finally
        {
            if (File.Exists(temporary)) File.Delete(temporary);
        }
    }
}
