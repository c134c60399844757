using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Reads one token a line, with a blank line after each sentence.</summary>
internal sealed class ConllReader
{
    private const string RawTextComment = "# text = ";

    private readonly string _name;
    private readonly string _text;
    private readonly ConllLayout _layout;
    private readonly List<ConllRow> _sentence = [];
    private readonly List<FileRange> _cells = [];
    private readonly ConllTagCache _tags = new();
    private readonly Dictionary<string, ConllTag[]?>.AlternateLookup<ReadOnlySpan<char>> _tagsOfCells =
        new Dictionary<string, ConllTag[]?>().GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly HashSet<string> _reported = [];
    private readonly ConllPassageBuilder _passage;
    private string? _rawText;
    private int _lineNumber;
    private int _sentenceStart;

    public ConllReader(FileContent content, ConllLayout layout)
    {
        _name = content.Name;
        _text = content.Text;
        _layout = layout;
        _passage = new(_text, layout.IsOneCharacterALine);
        foreach (var line in ConllCells.LinesOf(_text)) ReadLine(line);
        EndPassage();
    }

    public List<ConllPassage> Passages { get; } = [];

    public List<Loss> Losses { get; } = [];

    /// <summary>Each tag cell that was met, as it is written.</summary>
    public IEnumerable<string> Spellings => _tags.Spellings;

    private void ReadLine(FileRange range)
    {
        _lineNumber++;
        var line = range.In(_text);
        if (line.IsWhiteSpace()) EndSentence();
        else if (line.TrimStart().StartsWith("-DOCSTART-") || line.StartsWith("# newdoc")) EndPassage();
        else if (line.StartsWith(RawTextComment)) _rawText = line[RawTextComment.Length..].ToString();
        else if (line.StartsWith("# ") && line.Contains('=')) Leave("comments");
        else ReadRow(range);
    }

    private void ReadRow(FileRange range)
    {
        var line = range.In(_text);
        _layout.Split(_text, range, _cells);
        if (TagsOfRow() is { } tags && !(line[0] == '#' && _layout.TokenColumn > 0))
        {
            _sentence.Add(new(range, _cells[_layout.TokenColumn], Words: default, tags));
            if (_cells.Count > _layout.TokenColumn + 1 + _layout.TagColumns.Length)
                Leave("the columns that hold neither tokens nor entities");
        }
        else if (line[0] == '#') Leave("comments");
        else if (ConllLayout.IsBoundary(line))
        {
            EndSentence();
            if (line.Trim() is not ("<s>" or "</s>")) Leave("lines of markup");
        }
        else if (IsHeading()) Leave("the heading");
        else
        {
            var column = _layout.TagColumns.First(column => column >= _cells.Count || TagsIn(column) is null);
            throw new InputException(
                $"{_name}:{_lineNumber}", $"column {column + 1} of {Excerpt.Quoted(line)} is not a tag such as O or B-PER");
        }
    }

    private bool IsHeading() => _lineNumber == 1
        && _cells.Count == _layout.Width
        && _cells[_layout.TokenColumn].In(_text).ToString().ToUpperInvariant() is "TOKEN" or "TOKENS" or "WORD" or "FORM";

    /// <summary>Rows with the same tags share one array, since a large file has millions.</summary>
    private ConllTag[]? TagsOfRow()
    {
        var columns = _layout.TagColumns;
        var areNeighbours = columns[^1] - columns[0] == columns.Length - 1;
        if (!areNeighbours || columns[^1] >= _cells.Count) return ParseTagsOfRow();

        var written = _cells[columns[0]].Union(_cells[columns[^1]]).In(_text);
        return _tagsOfCells.TryGetValue(written, out var known) ? known : _tagsOfCells[written] = ParseTagsOfRow();
    }

    private ConllTag[]? ParseTagsOfRow()
    {
        ConllTag[] all = [];
        foreach (var column in _layout.TagColumns)
        {
            // A row may leave out the columns of inner levels.
            if (column >= _cells.Count) return all.Length > 0 ? all : null;
            if (TagsIn(column) is not { } tags) return null;
            all = all.Length == 0 ? tags : [.. all, .. tags];
        }

        return all;
    }

    private ConllTag[]? TagsIn(int column) =>
        _tags.Parse(_cells[column].In(_text)) is { Length: <= Limits.NestingDepth } tags ? tags : null;

    private void Leave(string what)
    {
        if (_reported.Add(what))
            Losses.Add(new($"{_name}:{_lineNumber}", $"left out {what}, here and on later lines", IsEntity: false));
    }

    private void EndSentence()
    {
        if (_sentence.Count == 0) return;

        var end = _sentence[^1].Line.End;
        _passage.AddSentence(_sentence, new(_sentenceStart, end), _rawText);
        _sentence.Clear();
        _sentenceStart = end;
        _rawText = null;
    }

    private void EndPassage()
    {
        EndSentence();
        if (_passage.IsEmpty) return;

        Passages.Add(_passage.Take(Passages.Count));
    }
}
