using System.Text;

namespace NerLsp.Corpus.Text;

/// <summary>Some whole lines of a text. An edit elsewhere keeps the object, and with it all that is known of it.</summary>
internal sealed class TextPiece
{
    private readonly Unpacked? _kept;
    private readonly (byte[] Utf8, WeakReference<Unpacked?> Last) _packed;

    /// <param name="isPacked">
    /// For a text that is seldom looked at and has no lone surrogate. It then takes about half the memory.
    /// </param>
    public TextPiece(string text, bool isPacked = false)
    {
        if (isPacked) _packed = (Encoding.UTF8.GetBytes(text), new(null));
        else _kept = new(text);
        Length = text.Length;
        LineEnds = text.AsSpan().Count('\n') + text.AsSpan().Count('\r') - text.AsSpan().Count("\r\n");
        Utf8Bytes = Encoding.UTF8.GetByteCount(text);
        FirstUndecodable = text.IndexOf('\uFFFD');
    }

    public string Text => Unpack().Text;

    public LineMap Lines => Unpack().Lines;

    public int Length { get; }

    public int LineEnds { get; }

    public int Utf8Bytes { get; }

    /// <summary>The offset of the first replacement character, or -1.</summary>
    public int FirstUndecodable { get; }

    private Unpacked Unpack()
    {
        if (_kept is { } kept) return kept;
        if (!_packed.Last.TryGetTarget(out var last)) _packed.Last.SetTarget(last = new(Encoding.UTF8.GetString(_packed.Utf8)));
        return last;
    }

    private sealed class Unpacked(string text)
    {
        public string Text => text;

        public LineMap Lines => field ??= new(text);
    }
}
