using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;

namespace NerLsp.Tagging.Models;

/// <summary>The envelope of a binary file: 8 bytes of magic, the format version, the body's length, the body, its XXH3 checksum.</summary>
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
        using var stream = File.OpenRead(path);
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
        BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(^ChecksumLength), XxHash3.HashToUInt64(body));
        return bytes;
    }

    public T Read<T>(string path, Func<ArrayReader, T> read) => Open(path, FileAccessErrors.Explain(path, () =>
    {
        // Pipes and devices have no length, and reading one might never end.
        var file = new FileInfo(RealPath.Of(path));
        return file.Exists && file.Length is 0 or > MaxBytes ? [] : File.ReadAllBytes(path);
    }), read);

    public T Open<T>(string path, byte[] bytes, Func<ArrayReader, T> read)
    {
        if (!bytes.AsSpan().StartsWith(Encoding.ASCII.GetBytes(Magic))) throw new InputException(path, $"it is not a NerLsp {Kind}");
        if (bytes.Length < HeaderLength + ChecksumLength) throw Damaged("it is cut short");
        var version = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(8));
        if (version > Version)
            throw new InputException(path, $"the {Kind} has format version {version}, but this NerLsp reads up to {Version}; update NerLsp");
        var body = bytes.AsMemory(HeaderLength..^ChecksumLength);
        var length = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(12));
        if (length > body.Length) throw Damaged("it is cut short");
        if (version < 1 || length != body.Length || XxHash3.HashToUInt64(body.Span) != BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(^ChecksumLength)))
            throw Damaged("its checksum does not match");
        try
        {
            return read(new(body));
        }
        catch (InvalidDataException error)
        {
            throw Damaged(error.Message);
        }

        InputException Damaged(string how) => new(path, $"the {Kind} is damaged ({how}); copy or build it again");
    }
}
