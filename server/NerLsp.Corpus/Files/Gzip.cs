using System.IO.Compression;

namespace NerLsp.Corpus.Files;

/// <summary>Gzipped files are told by their first bytes, whatever their names.</summary>
internal static class Gzip
{
    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes is [0x1F, 0x8B, ..];

    /// <summary>The content of a file, unpacked if need be.</summary>
    public static Stream OpenRead(string path)
    {
        var file = SharedFiles.OpenRead(path);
        if (!file.CanSeek) return path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? Unpacking(file) : file;

        Span<byte> start = stackalloc byte[2];
        var isPacked = Starts(start[..file.Read(start)]);
        file.Position = 0;
        return isPacked ? Unpacking(file) : file;
    }

    /// <summary>It throws where a file is cut short, because Directory.Build.props asks for strict validation.</summary>
    public static Stream Unpacking(Stream packed) => new GZipStream(packed, CompressionMode.Decompress);

    public static byte[] Pack(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Optimal)) stream.Write(bytes);
        return packed.ToArray();
    }
}
