using System.Globalization;
using System.Text;

namespace NerLsp.Lsp.Transport;

/// <summary>Splits a stream into message bodies, and finds the next good header after a bad one.</summary>
internal sealed class FrameReader(Stream input)
{
    public const int MaxBodyBytes = 256 << 20;
    private const string LengthHeader = "content-length:";
    private const int MaxLineLength = 1024;

    private readonly byte[] _buffer = new byte[64 << 10];
    private readonly List<byte> _line = [];
    private int _start;
    private int _end;

    /// <summary>The next body, which is empty if its header was unusable, or null at the end of the input.</summary>
    public MemoryStream? Read()
    {
        int? length = null;
        var sawHeader = false;
        while (ReadLine() is { } line)
        {
            if (line.Length == 0 && sawHeader) return ReadBody(length ?? 0);
            sawHeader |= line.Length > 0;

            // Not only at the start of the line: the body of a bad frame runs into the next header.
            var header = line.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase);
            if (header >= 0) length = ParseLength(line.AsSpan(header + LengthHeader.Length));
        }

        return null;
    }

    private static int? ParseLength(ReadOnlySpan<char> value) =>
        int.TryParse(value.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var length) && length <= MaxBodyBytes
            ? length
            : null;

    private string? ReadLine()
    {
        _line.Clear();
        while (Fill())
        {
            var next = _buffer[_start++];
            if (next == '\n') return Encoding.Latin1.GetString([.. _line]);
            if (_line.Count == MaxLineLength) _line.RemoveRange(0, MaxLineLength / 2);
            if (next != '\r') _line.Add(next);
        }

        return null;
    }

    private MemoryStream? ReadBody(int length)
    {
        // Memory grows with the bytes that arrive, not with the number that the header claims.
        var body = new MemoryStream(Math.Min(length, _buffer.Length));
        while (body.Length < length)
        {
            if (!Fill()) return null;
            var count = Math.Min(_end - _start, length - (int)body.Length);
            body.Write(_buffer, _start, count);
            _start += count;
        }

        body.Position = 0;
        return body;
    }

    private bool Fill()
    {
        if (_start == _end) (_start, _end) = (0, input.Read(_buffer));
        return _start < _end;
    }
}
