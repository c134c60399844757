using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;

namespace NerLsp.Tagging.Storage;

/// <summary>
/// The envelope of a binary file: 8 bytes of magic, the format version, the body's length, the body, its XXH64 checksum.
/// </summary>
/// <remarks>XXH3 is faster once compiled, but its vector code cannot be compiled ahead of time.</remarks>
/// <param name="Kind">What the file is called in messages.</param>
internal sealed record SealedFile(string Magic, int Version, string Kind)
{
    private const int HeaderLength = 16;
    private const int ChecksumLength = 8;
    private const int MaxBytes = 1 << 30;

    /// <summary>Refuses a path where writing would replace anything but an earlier file of this kind.</summary>
    public void CheckMayReplace(string path)
    {
        if (!MayReplace(path)) throw new InputException(path, $"it exists and is not a {Kind}, so it was not overwritten");
    }

    private bool MayReplace(string path) => !Path.Exists(path) || FileAccessErrors.Explain(path, () =>
    {
        if (File.Exists(path) && new FileInfo(RealPath.Of(path)).Length == 0) return true;
        using var stream = SharedFiles.OpenRead(path);
        var start = new byte[Magic.Length];
        return stream.Read(start) == start.Length && Encoding.ASCII.GetString(start) == Magic;
    });

    public byte[] Seal(Action<ArrayWriter> write)
    {
        var writer = new ArrayWriter();
        write(writer);
        return Seal(writer.Bytes);
    }

    public byte[] Seal(ReadOnlySpan<byte> body)
    {
        var bytes = new byte[HeaderLength + body.Length + ChecksumLength];
        Encoding.ASCII.GetBytes(Magic, bytes);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(8), Version);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(12), body.Length);
        body.CopyTo(bytes.AsSpan(HeaderLength));
        BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(^ChecksumLength), XxHash64.HashToUInt64(body));
        return bytes;
    }

    public T Read<T>(string path, Func<ArrayReader, T> read) => FileAccessErrors.Explain(path, () =>
    {
        // Pipes and devices have no length, and reading one might never end.
        var file = new FileInfo(RealPath.Of(path));
        if (file.Exists && file.Length is 0 or > MaxBytes) return Open(path, [], read);

        using var stream = SharedFiles.OpenRead(path);
        return Open(path, stream, read);
    });

    public T Open<T>(string path, byte[] bytes, Func<ArrayReader, T> read) => Open(path, new MemoryStream(bytes), read);

    // The body is read twice, since fresh memory to hold it whole costs more time than that.
    private T Open<T>(string path, Stream stream, Func<ArrayReader, T> read)
    {
        var header = new byte[HeaderLength];
        var count = stream.ReadAtLeast(header, HeaderLength, throwOnEndOfStream: false);
        if (!header.AsSpan(0, count).StartsWith(Encoding.ASCII.GetBytes(Magic)))
            throw new InputException(path, $"it is not a NerLsp {Kind}");
        var room = stream.Length - HeaderLength - ChecksumLength;
        if (room < 0) throw Damaged("it is cut short");
        var version = BinaryPrimitives.ReadInt32LittleEndian(header.AsSpan(8));
        if (version > Version)
            throw new InputException(
                path, $"the {Kind} has format version {version}, but this NerLsp reads up to {Version}; update NerLsp");
        var length = BinaryPrimitives.ReadInt32LittleEndian(header.AsSpan(12));
        if (length > room) throw Damaged("it is cut short");
        try
        {
            if (version < 1 || length != room || !MatchesChecksum(stream, length)) throw Damaged("its checksum does not match");
            stream.Position = HeaderLength;
            return read(new(stream, length));
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            throw Damaged(error is EndOfStreamException ? "it is cut short" : error.Message);
        }

        InputException Damaged(string how) => new(path, $"the {Kind} is damaged ({how}); copy or build it again");
    }

    private static bool MatchesChecksum(Stream stream, int length)
    {
        var (hash, buffer) = (new XxHash64(), new byte[1 << 16]);
        for (var left = length; left > 0; left -= buffer.Length)
        {
            var part = buffer.AsSpan(0, Math.Min(left, buffer.Length));
            stream.ReadExactly(part);
            hash.Append(part);
        }

        stream.ReadExactly(buffer, 0, ChecksumLength);
        return hash.GetCurrentHashAsUInt64() == BinaryPrimitives.ReadUInt64LittleEndian(buffer);
    }
}
