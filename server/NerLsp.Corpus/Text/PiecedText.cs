namespace NerLsp.Corpus.Text;

/// <summary>A text in pieces, so that an edit copies one piece and not the whole. It never changes.</summary>
internal sealed class PiecedText : ILines, IEquatable<PiecedText>
{
    private readonly TextPiece[] _pieces;
    private readonly PieceSize _size;

    // One more than the pieces, for the end.
    private readonly int[] _starts;

    public PiecedText(string text, PieceSize size, bool packs = false)
        : this([.. size.Cut(text, packs)], size)
    {
    }

    private PiecedText(TextPiece[] pieces, PieceSize size)
    {
        _pieces = pieces.Length > 0 ? pieces : [new("")];
        _size = size;
        _starts = RunningSums.Of(_pieces, piece => piece.Length);
    }

    /// <summary>There is at least one, and all but the last end in a line feed.</summary>
    public IReadOnlyList<TextPiece> Pieces => _pieces;

    public int Length => _starts[^1];

    public int Count => FirstLines[^1] + 1;

    /// <summary>The offset of the first replacement character, or -1.</summary>
    public int FirstUndecodable =>
        Array.FindIndex(_pieces, piece => piece.FirstUndecodable >= 0) is >= 0 and var number
            ? _starts[number] + _pieces[number].FirstUndecodable
            : -1;

    private int[] FirstLines => field ??= RunningSums.Of(_pieces, piece => piece.LineEnds);

    public FileRange this[int line]
    {
        get
        {
            var piece = RunningSums.ItemAt(FirstLines, line);
            return _pieces[piece].Lines[line - FirstLines[piece]].Shift(_starts[piece]);
        }
    }

    public int StartOf(int piece) => _starts[piece];

    public (int Line, int Column) PositionOf(int offset)
    {
        var piece = RunningSums.ItemAt(_starts, offset);
        var (line, column) = _pieces[piece].Lines.PositionOf(offset - _starts[piece]);
        return (FirstLines[piece] + line, column);
    }

    public int OffsetOf(int line, int column)
    {
        var piece = RunningSums.ItemAt(FirstLines, line);
        return _starts[piece] + _pieces[piece].Lines.OffsetOf(line - FirstLines[piece], column);
    }

    /// <summary>The pieces that hold the first characters, as one string.</summary>
    public string Head(int leastLength) => Join(0, RunningSums.ItemAt(_starts, leastLength - 1) + 1);

    public string Join(int firstPiece, int endPiece) =>
        endPiece == firstPiece + 1
            ? _pieces[firstPiece].Text
            : string.Concat(Array.ConvertAll(_pieces[firstPiece..endPiece], piece => piece.Text));

    /// <param name="edits">Sorted and apart.</param>
    public PiecedText With(IEnumerable<TextEdit> edits)
    {
        var pieces = new List<TextPiece>(_pieces.Length + 1);
        var waiting = new Queue<TextEdit>(edits);
        var copied = 0;
        while (waiting.TryPeek(out var next))
        {
            // An edit that takes away the end of a piece ends at the start of the next, and so joins the two.
            var first = RunningSums.ItemAt(_starts, next.Range.Start);
            var last = first;
            var inside = new List<TextEdit>();
            while (waiting.TryPeek(out next) && RunningSums.ItemAt(_starts, next.Range.Start) <= last)
            {
                last = RunningSums.ItemAt(_starts, next.Range.End);
                inside.Add(waiting.Dequeue().Shift(-_starts[first]));
            }
            pieces.AddRange(_pieces.AsSpan(copied..first));
            pieces.AddRange(_size.Cut(TextEdit.Apply(Join(first, last + 1), inside)));
            copied = last + 1;
        }
        pieces.AddRange(_pieces.AsSpan(copied));
        return new([.. pieces], _size);
    }

    /// <summary>Another text, with the pieces that it has in common with this one at its start and at its end.</summary>
    public PiecedText ReplacedBy(string text)
    {
        var head = 0;
        while (head < _pieces.Length - 1 && text.AsSpan(_starts[head]).StartsWith(_pieces[head].Text)) head++;
        var tail = _pieces.Length;
        var end = text.Length;
        while (tail > head + 1 && text.AsSpan(_starts[head]..end).EndsWith(_pieces[tail - 1].Text))
            end -= _pieces[--tail].Text.Length;
        return With([new(new(_starts[head], _starts[tail]), text[_starts[head]..end])]);
    }

    public bool Equals(PiecedText? other)
    {
        if (other is null || other.Length != Length) return false;
        return _starts.AsSpan().SequenceEqual(other._starts)
            ? _pieces.Zip(other._pieces).All(pair => pair.First.Text == pair.Second.Text)
            : ToString() == other.ToString();
    }

    public override bool Equals(object? obj) => Equals(obj as PiecedText);

    public override int GetHashCode() => Length;

    /// <summary>It copies all pieces each time.</summary>
    public override string ToString() => Join(0, _pieces.Length);
}
