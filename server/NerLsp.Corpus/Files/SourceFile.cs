using System.Text;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Files;

/// <summary>A text file as it was read, with what it takes to write it back the same way.</summary>
internal sealed class SourceFile
{
    // Null for plain UTF-8, whose bytes follow from its text. A large file would else be held twice.
    private readonly (byte[] Stored, byte[] Unpacked)? _bytes;
    private readonly Encoding _encoding;
    private readonly int _markLength;

    private SourceFile(string path, byte[] stored, Encoding? legacy)
    {
        Path = path;
        var unpacked = Gzip.Starts(stored)
            ? FileAccessErrors.Explain(path, () => ReadAll(path, Gzip.Unpacking(new MemoryStream(stored))))
            : stored;
        (_encoding, _markLength, var text) = TextDecoder.Decode(path, unpacked, legacy);
        _bytes = _encoding is UTF8Encoding && unpacked == stored ? null : (stored, unpacked);
        Pieces = new(text, PieceSize.Default, packs: true);
    }

    public string Path { get; }

    /// <summary>Without the byte-order mark, and with the line ends that the file has.</summary>
    public PiecedText Pieces { get; }

    public string Text => field ??= Pieces.ToString();

    public bool HasMark => _markLength > 0;

    /// <param name="legacy">The encoding of files that are not UTF-8 and have no byte-order mark.</param>
    public static SourceFile Read(string path, Encoding? legacy = null) => Read(FoundFile.Named(path), legacy);

    public static SourceFile Read(FoundFile found, Encoding? legacy = null) => new(found.Path, BytesOf(found), legacy);

    public static SourceFile Read(string name, Stream stream, Encoding? legacy = null) =>
        new(name, ReadAll(name, stream), legacy);

    /// <summary>A file that nobody named and that looks empty is not opened: it may be a pipe that nobody writes to.</summary>
    public static byte[] BytesOf(FoundFile found) => FileAccessErrors.Explain(found.Path, () =>
    {
        if (!found.WasNamed && new FileInfo(RealPath.Of(found.Path)) is { Exists: true, Length: 0 }) return [];
        using var stream = SharedFiles.OpenRead(found.Path);
        return ReadAll(found.Path, stream);
    });

    /// <summary>Another text in this file's encoding, with its byte-order mark.</summary>
    public byte[] Encode(string text)
    {
        try
        {
            if (_bytes is var (_, unpacked) && !_encoding.GetBytes(Text).AsSpan().SequenceEqual(unpacked.AsSpan(_markLength)))
                throw new InputException(
                    Path, $"writing it as {_encoding.WebName} would change its bytes; save it as UTF-8 first");
            return [.. _encoding.Preamble[.._markLength], .. _encoding.GetBytes(text)];
        }
        catch (EncoderFallbackException)
        {
            throw new InputException(Path, $"{_encoding.WebName} cannot hold the new tags; save the file as UTF-8 first");
        }
    }

    /// <summary>Another text as this file would store it: encoded, and gzipped if the file is.</summary>
    public byte[] Store(string text) => Gzip.Starts(_bytes?.Stored) ? Gzip.Pack(Encode(text)) : Encode(text);

    /// <summary>For a file that is about to be overwritten.</summary>
    public void CheckUnchanged()
    {
        var onDisk = FileAccessErrors.Explain(Path, () => SharedFiles.ReadAllBytes(Path));
        if (!onDisk.AsSpan().SequenceEqual(_bytes?.Stored ?? Encode(Text)))
            throw new InputException(Path, "it changed while it was being read, so it was left alone; run the command again");
    }

    private static byte[] ReadAll(string name, Stream stream)
    {
        if (stream.CanSeek) Limits.CheckFileSize(name, stream.Length);
        var bytes = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
        Span<byte> buffer = stackalloc byte[16 * 1024];
        while (stream.Read(buffer) is > 0 and var count)
        {
            Limits.CheckFileSize(name, bytes.Length + count);
            bytes.Write(buffer[..count]);
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }
}
