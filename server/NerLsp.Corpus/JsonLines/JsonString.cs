using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>The text of a JSON string, and the map between it and the file, where escapes make characters longer.</summary>
internal sealed class JsonString
{
    // After each escape, the offsets in the text and in the file.
    private readonly List<(int InText, int InFile)> _anchors;

    public JsonString(LocatedJson value)
    {
        Text = value.String!;
        Range = value.Inside;
        _anchors = [(0, Range.Start)];
        var written = value.Written[1..^1];
        for (var offset = 0; written[offset..].IndexOf('\\') is >= 0 and var distance;)
        {
            offset += distance + (written[offset + distance + 1] == 'u' ? 6 : 2);
            _anchors.Add((_anchors[^1].InText + distance + 1, Range.Start + offset));
        }
    }

    public string Text { get; }

    /// <summary>Between the quotes.</summary>
    public FileRange Range { get; }

    /// <summary>A string as it stands between its quotes. A file that has only ASCII keeps to that.</summary>
    public static string Escape(string text, Lazy<bool> isFileAscii)
    {
        var encoder = !Ascii.IsValid(text) && isFileAscii.Value
            ? JavaScriptEncoder.Default
            : JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        return JsonEncodedText.Encode(text, encoder).Value;
    }

    public FileRange ToFile(TextRange span) => new(ToFile(span.Start), ToFile(span.End));

    public int ToText(int fileOffset)
    {
        var offset = Math.Clamp(fileOffset, Range.Start, Range.End);
        var next = _anchors.FirstAtLeast(offset + 1, anchor => anchor.InFile);
        var unescaped = _anchors[next - 1].InText + offset - _anchors[next - 1].InFile;
        return next < _anchors.Count ? Math.Min(unescaped, _anchors[next].InText - 1) : unescaped;
    }

    private int ToFile(int textOffset)
    {
        var (inText, inFile) = _anchors[_anchors.FirstAtLeast(textOffset + 1, anchor => anchor.InText) - 1];
        return inFile + textOffset - inText;
    }
}
