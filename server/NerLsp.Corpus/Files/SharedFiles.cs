namespace NerLsp.Corpus.Files;

/// <summary>
/// Opens files without standing in anyone's way. On Windows, an editor's save or a checkout fails during a plain read.
/// </summary>
internal static class SharedFiles
{
    public static FileStream OpenRead(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public static byte[] ReadAllBytes(string path)
    {
        using var file = OpenRead(path);
        var bytes = new MemoryStream(file.CanSeek ? (int)Math.Min(file.Length, Array.MaxLength) : 0);
        file.CopyTo(bytes);
        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }
}
