using System.Text;

namespace NerLsp.Corpus.Text;

/// <summary>Some whole lines of a text. An edit elsewhere keeps the object, and with it all that is known of it.</summary>
internal sealed class TextPiece(string text)
{
    private int? _lineEnds;
    private int? _bytes;
    private int? _firstUndecodable;

    public string Text => text;

    public LineMap Lines => field ??= new(text);

    public int LineEnds => _lineEnds ??=
        text.AsSpan().Count('\n') + text.AsSpan().Count('\r') - text.AsSpan().Count("\r\n");

    public int Utf8Bytes => _bytes ??= Encoding.UTF8.GetByteCount(text);

    /// <summary>The offset of the first replacement character, or -1.</summary>
    public int FirstUndecodable => _firstUndecodable ??= text.IndexOf('\uFFFD');
}
