using System.Text.RegularExpressions;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>The first rows of a text, and the layout that they show.</summary>
internal sealed partial class ConllSample
{
    private const int RowsForLayout = 20_000;
    private const int RowsForRecognition = 200;
    private const int LongestRow = 1000;
    private const int MostColumns = 32;

    // Phrase chunks are written like entities, and stand beside them in CoNLL-2003 and VLSP 2016.
    private static readonly HashSet<string> ChunkTypes =
        ["NP", "VP", "PP", "AP", "RP", "QP", "ADJP", "ADVP", "SBAR", "NC", "VC", "PC"];

    private readonly string _text;
    private readonly List<FileRange> _rows;

    // The cells of all rows, and where each row starts among them.
    private readonly List<FileRange> _cells = [];
    private readonly List<int> _rowStarts = [0];

    private ConllSample(string text, int rows)
    {
        _text = text;
        _rows = [.. ConllCells.LinesOf(text).Where(IsRow).Take(rows).Select(Shortened)];

        bool IsRow(FileRange line) =>
            !line.In(text).IsWhiteSpace() && text[line.Start] != '#' && !ConllLayout.IsBoundary(line.In(text));

        static FileRange Shortened(FileRange line) => line with { End = Math.Min(line.End, line.Start + LongestRow) };
    }

    /// <returns>Null if no column holds tags.</returns>
    public static ConllLayout? LayoutOf(string text) => new ConllSample(text, RowsForLayout).Layout();

    /// <summary>Whether a text is columns of tokens and tags, even in a form that cannot be read, such as with commas.</summary>
    public static bool LooksLikeColumns(string text) => WithTags(text) is { } sample && (sample.IsTable() || sample.EndsInTags());

    /// <summary>Whether a text is columns that can be read.</summary>
    public static bool HoldsColumns(string text) => WithTags(text)?.IsTable() == true;

    // The editor asks at each keystroke, so prose must be turned away before its lines are split.
    private static ConllSample? WithTags(string text)
    {
        if (text.AsSpan(0, Math.Min(text.Length, 1 << 16)).Contains("<ENAMEX", StringComparison.OrdinalIgnoreCase)) return null;

        var sample = new ConllSample(text, RowsForRecognition);
        return sample._rows.Exists(row => HasTag().IsMatch(row.In(text))) ? sample : null;
    }

    // In a single sentence, a word such as "O" would pass for a whole column of tags.
    private bool IsTable() => Layout() is { } layout && (_rows.Count > 1 || layout.UsesTabs || layout.Width == 2);

    private bool EndsInTags() => _rows.Count > 2 && _rows.Count(row => EndsInTag().IsMatch(row.In(_text))) * 2 >= _rows.Count;

    private ConllLayout? Layout()
    {
        if (_rows.Count == 0) return null;

        var usesTabs = _rows.Count(row => row.In(_text).Trim().Contains('\t')) * 2 > _rows.Count;
        SplitRows(usesTabs);
        var width = Enumerable.Range(0, _rows.Count).CountBy(WidthOf).MaxBy(pair => pair.Value).Key;
        var isNumbered = width > 2 && ShareOfRows(0, cell => !cell.IsEmpty && !cell.ContainsAnyExceptInRange('0', '9')) > 0.9;
        var token = isNumbered ? 1 : 0;
        int[] tagColumns = [.. Enumerable.Range(0, Math.Min(width, MostColumns)).Skip(token + 1).Where(HoldsEntityTags)];
        if (tagColumns.Length == 0) return null;

        // Levels fill from the left, so a column of O before the first entities is some other annotation.
        tagColumns = tagColumns[Math.Max(0, Array.FindIndex(tagColumns, HoldsAnEntity))..];

        var isByCharacter = ShareOfRows(token, IsSeveralCharacters) <= 0.02 && ShareOfRows(token, IsUnspaced) > 0;
        var hasPartsOfSpeech = tagColumns[0] > token + 1 && HoldsPartsOfSpeech(token + 1);
        return new(usesTabs, width, token, tagColumns, isByCharacter, hasPartsOfSpeech);

        static bool IsSeveralCharacters(ReadOnlySpan<char> cell) =>
            cell.Length > 1 && cell.Length > (char.IsSurrogate(cell[0]) ? 2 : 1);

        static bool IsUnspaced(ReadOnlySpan<char> cell) => !cell.IsEmpty && Scripts.IsUnspaced(cell[0]);
    }

    private void SplitRows(bool atTabs)
    {
        var cells = new List<FileRange>();
        foreach (var row in _rows)
        {
            ConllCells.Split(_text, row, atTabs, cells);
            _cells.AddRange(cells);
            _rowStarts.Add(_cells.Count);
        }
    }

    private int WidthOf(int row) => _rowStarts[row + 1] - _rowStarts[row];

    private double ShareOfRows(int column, Func<ReadOnlySpan<char>, bool> holds)
    {
        var count = 0;
        for (var row = 0; row < _rows.Count; row++)
        {
            if (column < WidthOf(row) && holds(_cells[_rowStarts[row] + column].In(_text))) count++;
        }

        return (double)count / _rows.Count;
    }

    private bool HoldsPartsOfSpeech(int column)
    {
        var spellings = new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();
        var share = ShareOfRows(column, cell =>
        {
            spellings.Add(cell);
            return cell is [>= 'A' and <= 'Z', ..] and { Length: <= 8 };
        });
        return share > 0.6 && spellings.Set.Count <= 100;
    }

    private bool HoldsAnEntity(int column)
    {
        var cache = new ConllTagCache();
        return ShareOfRows(
            column, cell => cache.Parse(cell) is { } levels && !Array.TrueForAll(levels, tag => tag.IsOutside)) > 0;
    }

    private bool HoldsEntityTags(int column)
    {
        var cache = new ConllTagCache();
        var typed = 0;
        var chunks = 0;
        var share = ShareOfRows(column, cell =>
        {
            if (cache.Parse(cell) is not { } levels) return false;
            foreach (var tag in levels)
            {
                if (!tag.IsOutside) typed++;
                if (!tag.IsOutside && ChunkTypes.Contains(tag.Type)) chunks++;
            }

            return true;
        });
        return share > 0.6 && chunks * 2 <= typed;
    }

    [GeneratedRegex(@"[\s,;](O(?![^\s+|])|[BIESLUM][-_]\p{L})")]
    private static partial Regex HasTag();

    [GeneratedRegex(@"^\S+([ \t]\S+){0,5}[ \t,;](O|[BIESLUM]-[A-Za-z]+)\s*$")]
    private static partial Regex EndsInTag();
}
