using System.Globalization;

namespace NerLsp.Corpus.Text;

/// <summary>Converts between the offsets that a standoff file has for a text, and UTF-16 ranges.</summary>
internal sealed class CountedText
{
    // After each character that takes several units but counts as one, the offset in units and as it is counted.
    private readonly List<(int Units, int Counted)> _anchors = [(0, 0)];
    private readonly int _endShift;

    /// <param name="joinsLineEnds">Count CRLF as one, as a program does that reads the file in text mode.</param>
    public CountedText(string text, Counting counting, bool joinsLineEnds = false)
    {
        _endShift = counting.HasInclusiveEnds ? 1 : 0;
        var hasPairs = text.AsSpan().ContainsAnyInRange('\uD800', '\uDBFF') || (joinsLineEnds && text.Contains('\r'));
        var differs = counting.Unit == OffsetUnit.Graphemes || (counting.Unit == OffsetUnit.CodePoints && hasPairs);
        for (int offset = 0, counted = 1; differs && offset < text.Length; counted++)
        {
            var length = counting.Unit == OffsetUnit.Graphemes
                ? StringInfo.GetNextTextElementLength(text, offset)
                : PointLength(text.AsSpan(offset), joinsLineEnds);
            offset += length;
            if (length > 1) _anchors.Add((offset, counted));
        }

        Count = FromUnits(text.Length);
    }

    public int Count { get; }

    public bool Holds(int start, int end) => start >= 0 && end <= Count - _endShift && start <= end + _endShift;

    public TextRange RangeOf(int start, int end) => new(ToUnits(start), ToUnits(end + _endShift));

    public (int Start, int End) OffsetsOf(TextRange range) => (FromUnits(range.Start), FromUnits(range.End) - _endShift);

    private static int PointLength(ReadOnlySpan<char> rest, bool joinsLineEnds) =>
        rest is [var first, var second, ..]
            && (char.IsSurrogatePair(first, second) || (joinsLineEnds && rest is ['\r', '\n', ..]))
            ? 2
            : 1;

    private int ToUnits(int counted)
    {
        var anchor = _anchors[_anchors.FirstAtLeast(counted + 1, anchor => anchor.Counted) - 1];
        return anchor.Units + counted - anchor.Counted;
    }

    private int FromUnits(int units)
    {
        var anchor = _anchors[_anchors.FirstAtLeast(units + 1, anchor => anchor.Units) - 1];
        return anchor.Counted + units - anchor.Units;
    }
}
