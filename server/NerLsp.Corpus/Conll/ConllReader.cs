using System.Text.RegularExpressions;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Reads one token a line. A blank line, a column or a flag ends a sentence.</summary>
internal sealed partial class ConllReader
{
    private const string RawTextComment = "# text = ";

    private static readonly RowTag[] NoEntity = [RowTag.Outside];

    private readonly string _name;
    private readonly string _text;
    private readonly ConllLayout _layout;
    private readonly List<FileRange> _cells = [];
    private readonly TagCache _tags;
    private readonly Dictionary<(RowTag[], RowTag[]), RowTag[]> _joined = [];
    private readonly Dictionary<string, Loss> _losses = [];
    private readonly RowPassageBuilder _builder;
    private readonly FileRange[] _sentenceNames;
    private readonly bool _startsFile;
    private string? _rawText;
    private int _lineNumber;
    private int _sentenceStart;
    private bool _isAfterSentenceFlag;
    private bool _startsDocument;
    private bool _endsDocument;
    private bool _endsCleanly;

    /// <param name="startsFile">False for a later section, whose first line is no heading.</param>
    public ConllReader(string name, string text, ConllLayout layout, bool startsFile = true)
    {
        _startsFile = startsFile;
        _name = name;
        _text = text;
        _layout = layout;
        _tags = new(layout.Dialect);
        _builder = new(text, layout.IsOneCharacterALine);
        _sentenceNames = new FileRange[layout.SentenceColumns.Length];
        foreach (var line in LineMap.LinesOf(text)) ReadLine(line);
        EndSentence();
        _builder.EndPassage();
    }

    /// <summary>Some row has a tag after the last column that the layout knows.</summary>
    public bool HasFurtherTags { get; private set; }

    public RowReading ToReading()
    {
        var (name, text, layout) = (_name, _text, _layout);
        var (starts, ends, isClean, hasFurtherTags) = (_startsDocument, _endsDocument, _endsCleanly, HasFurtherTags);
        IRowSyntax syntax = layout.Attribute is null ? new ColumnSyntax(text, layout) : new MiscAttribute(text, layout);
        return new(_builder.Passages, syntax, _tags, part => new ConllReader(name, part, layout).ToReading())
        {
            Losses = [.. _losses.Values],
            Notices = layout.Notice is { } notice ? [notice] : [],
            Outline = () => new(ConllSections.CensusOf(hasFurtherTags), starts, ends, isClean),
            PartOfSpeechOf = layout.HasPartsOfSpeech ? row => layout.PartOfSpeechIn(text, row.Line) : null,
        };
    }

    private void ReadLine(FileRange range)
    {
        _lineNumber++;
        var line = range.In(_text);

        // What follows the last line end counts as one more line.
        _endsCleanly = _builder.Last is null && _rawText is null;
        if (line.IsWhiteSpace()) EndSentence();
        else if (ConllLayout.IsDocumentStart(line) || (line[0] == '#' && DocumentComment().IsMatch(line))) EndPassage();
        else if (line.StartsWith(RawTextComment)) _rawText = line[RawTextComment.Length..].ToString();
        else if (line.StartsWith("# ") && line.Contains('=')) Leave("comments");
        else if (IsOfHead(line)) Leave("the heading");
        else ReadCells(range);
    }

    private void ReadCells(FileRange range)
    {
        var line = range.In(_text);
        _layout.Split(_text, range, _cells);
        if (line[0] == '#' && !IsRowOfHashSign(line)) Leave("comments");
        else if (line.TrimStart()[0] == '<'
            && ConllLayout.IsBoundary(line)
            && !_layout.IsTag(_text, _cells, _layout.TagColumns[0]))
        {
            EndSentence();
            if (line.Trim() is not ("<s>" or "</s>")) Leave("lines of markup");
        }
        else if (_cells.TrueForAll(cell => cell.IsEmpty)) EndSentence();
        else if (_layout.IsNumbered && WordRange().IsMatch(_cells[0].In(_text))) Leave("multiword tokens and empty nodes");
        else if (IsUnknownHeading()) Leave("the heading");
        else if (_cells.Count > _layout.TokenColumn) AddRow(range);
        else throw new InputException(
            $"{_name}:{_lineNumber}", $"{Excerpt.Quoted(line)} has no token in column {_layout.TokenColumn + 1}");
    }

    // Files that were joined have their headings in the middle too.
    private bool IsOfHead(ReadOnlySpan<char> line)
    {
        for (var index = 0; index < _layout.Head.Count; index++)
        {
            if (line.SequenceEqual(_layout.Head[index])) return true;
        }

        return false;
    }

    private bool IsRowOfHashSign(ReadOnlySpan<char> line) => _layout.TokenColumn == 0
        && _layout.IsTag(_text, _cells, _layout.TagColumns[0])
        && (_layout.Dialect.IsUnmistakable || !line.StartsWith("# ") || TagsOfRow()[0].IsOutside);

    private bool IsUnknownHeading() => _startsFile
        && _lineNumber == 1
        && _cells.Count == _layout.Width && TagsOfRow()[0].IsUnknown
        && (_layout.Cells.Separator is ',' or ';'
            || _cells[_layout.TokenColumn].In(_text).ToString().ToUpperInvariant() is "TOKEN" or "TOKENS" or "WORD" or "FORM");

    private void AddRow(FileRange line)
    {
        var tags = TagsOfRow();

        // A sentence splitter set these flags, so an entity may well run across one.
        var isFlagged = _isAfterSentenceFlag && !tags[0].Continues(_builder.Last?.Tags[0] ?? RowTag.Outside);
        if (HasNewSentenceName() || isFlagged) EndSentence();

        var token = _cells[_layout.TokenColumn];
        if (token.In(_text).StartsWith(_layout.TokenPrefix))
            token = token with { Start = token.Start + _layout.TokenPrefix.Length };
        var flags = _layout.MiscColumn < _cells.Count ? _cells[_layout.MiscColumn.Value].In(_text) : [];
        _isAfterSentenceFlag = flags.Contains("EndOfSentence", StringComparison.Ordinal);
        _builder.Add(new(line, token, tags)
        {
            Unescaped = _layout.Cells.Unescaped(_text, token),
            IsGlued = flags.Contains("NoSpaceAfter", StringComparison.Ordinal)
                || flags.Contains("SpaceAfter=No", StringComparison.Ordinal),
        });

        var used = 1 + _layout.TagColumns.Length + _layout.SentenceColumns.Length + (_layout.IsNumbered ? 1 : 0);
        if (_cells.Count > used && _cells.Skip(used).Any(cell => !cell.IsEmpty))
            Leave("the columns that hold neither tokens nor entities");
        if (_cells.Count > _layout.Width && _layout.TagColumns[^1] >= _layout.Width - 1)
            HasFurtherTags |= _layout.IsTag(_text, _cells, _layout.TagColumns[^1] + 1);
    }

    private bool HasNewSentenceName()
    {
        var isNew = false;
        for (var index = 0; index < _sentenceNames.Length; index++)
        {
            var name = _cells.ElementAtOrDefault(_layout.SentenceColumns[index]);
            if (name.IsEmpty || name.In(_text).SequenceEqual(_sentenceNames[index].In(_text))) continue;
            _sentenceNames[index] = name;
            isNew = true;
        }

        return isNew;
    }

    private RowTag[] TagsOfRow()
    {
        var columns = _layout.TagColumns;
        if (_layout.Attribute is { } key)
            return MiscAttribute.Find(_text, _cells.ElementAtOrDefault(columns[0]), key) is { } value
                ? _tags.Parse(value.In(_text))
                : NoEntity;

        var all = _tags.Parse(_cells.ElementAtOrDefault(columns[0]).In(_text));
        for (var level = 1; level < columns.Length && columns[level] < _cells.Count; level++)
        {
            var cell = _cells[columns[level]];
            var inner = cell.IsEmpty ? NoEntity : _tags.Parse(cell.In(_text));
            all = _joined.TryGetValue((all, inner), out var known) ? known : _joined[(all, inner)] = [.. all, .. inner];
        }

        return all;
    }

    private void Leave(string what)
    {
        if (!_losses.ContainsKey(what))
            _losses[what] = new($"{_name}:{_lineNumber}", $"left out {what}, here and on later lines", IsEntity: false);
    }

    private void EndSentence()
    {
        if (_builder.Last is not { Line.End: var end }) return;
        if (_builder.EndSentence(new(_sentenceStart, end), _rawText)) _endsDocument = false;
        _sentenceStart = end;
        _rawText = null;
    }

    private void EndPassage()
    {
        EndSentence();
        _builder.EndPassage();
        _startsDocument |= _builder.Passages.Count == 0;
        _endsDocument = true;
    }

    [GeneratedRegex(@"^# ?(newdoc|(\w+:)?document_id\s*=)")]
    private static partial Regex DocumentComment();

    [GeneratedRegex(@"^[0-9]+[-.][0-9]+$")]
    private static partial Regex WordRange();
}
