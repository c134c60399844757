namespace NerLsp.Corpus.Text;

/// <summary>A half-open range of UTF-16 offsets.</summary>
internal readonly record struct TextRange(int Start, int End)
{
    public int Length => End - Start;

    public bool IsEmpty => End <= Start;

    public static TextRange At(int offset) => new(offset, offset);

    public bool Contains(TextRange other) => Start <= other.Start && other.End <= End;

    public bool Overlaps(TextRange other) => Start < other.End && other.Start < End;

    /// <summary>Overlaps or shares an edge, which is how a cursor meets a range.</summary>
    public bool Touches(TextRange other) => Start <= other.End && other.Start <= End;

    /// <summary>Overlaps with neither inside the other, which nested tags cannot express.</summary>
    public bool Crosses(TextRange other) => Overlaps(other) && !Contains(other) && !other.Contains(this);

    public TextRange Union(TextRange other) => new(Math.Min(Start, other.Start), Math.Max(End, other.End));

    public TextRange Shift(int distance) => new(Start + distance, End + distance);

    public ReadOnlySpan<char> In(string text) => text.AsSpan(Start, Length);

    public TextRange TrimmedIn(string text)
    {
        var (start, end) = this;
        while (start < end && char.IsWhiteSpace(text[start])) start++;
        while (end > start && char.IsWhiteSpace(text[end - 1])) end--;
        return new(start, end);
    }
}
