namespace NerLsp.Corpus.Text;

/// <summary>Converts between UTF-16 offsets and the code-point offsets of brat, doccano and Prodigy.</summary>
internal sealed class CodePoints
{
    // The UTF-16 offset of each character that takes two units but counts as one, and its code-point offset.
    private readonly List<(int Units, int Points)> _pairs = [];

    /// <param name="joinsLineEnds">Count CRLF as one, as a program does that reads the file in text mode.</param>
    public CodePoints(string text, bool joinsLineEnds = false)
    {
        var hasPairs = text.AsSpan().ContainsAnyInRange('\uD800', '\uDBFF') || (joinsLineEnds && text.Contains('\r'));
        for (var offset = 0; hasPairs && offset + 1 < text.Length; offset++)
        {
            if (char.IsSurrogatePair(text[offset], text[offset + 1])
                || (joinsLineEnds && text[offset] == '\r' && text[offset + 1] == '\n'))
                _pairs.Add((offset, offset - _pairs.Count));
        }

        Count = text.Length - _pairs.Count;
    }

    public int Count { get; }

    public int ToUnits(int points) => points + _pairs.FirstAtLeast(points, pair => pair.Points);

    public int FromUnits(int units) => units - _pairs.FirstAtLeast(units, pair => pair.Units);
}
