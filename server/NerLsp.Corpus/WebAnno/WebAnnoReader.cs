using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.WebAnno;

/// <param name="Words">Where it stands in the passage.</param>
internal readonly record struct WebAnnoToken(FileRange Line, FileRange Token, TextRange Words);

/// <summary>Reads the tokens of a file as one text with a sentence a line, and the spans of one layer.</summary>
internal sealed partial class WebAnnoReader
{
    private readonly FileContent _content;
    private readonly WebAnnoLayer _layer;
    private readonly StringBuilder _text = new();
    private readonly Dictionary<string, int> _spanOfId = [];
    private string? _sentence;
    private TextRange _lastOffsets;

    public WebAnnoReader(FileContent content, WebAnnoLayer layer)
    {
        _content = content;
        _layer = layer;
        foreach (var (index, line) in LineMap.LinesOf(content.Text).Index())
        {
            if (!line.In(content.Text).IsWhiteSpace() && content.Text[line.Start] != '#') ReadRow(line, index + 1);
        }

        EndSentence();
    }

    public string Text => _text.ToString();
    public List<WebAnnoToken> Tokens { get; } = [];
    public List<int> Breaks { get; } = [];
    public List<EntitySpan> Spans { get; } = [];

    private void ReadRow(FileRange line, int number)
    {
        var written = line.In(_content.Text).ToString();
        var row = Row().Match(written);
        var cells = written.Split('\t');
        if (!row.Success || cells.Length <= _layer.Column)
            throw new InputException(
                $"{_content.Name}:{number}", $"{Excerpt.Quoted(written)} is not a token row of WebAnno TSV 3");

        var offsets = new TextRange(Number(row.Groups["start"]), Number(row.Groups["end"]));
        var words = row.Groups["part"].Success && Tokens.Count > 0 ? PartOfLastToken(offsets) : AddToken(line, row, offsets);
        if (cells[_layer.Column].Trim() is not ("_" or "") and var cell) AddSpans(cell, words);

        static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);
    }

    private TextRange AddToken(FileRange line, Match row, TextRange offsets)
    {
        if (row.Groups["sentence"].Value != _sentence) EndSentence();
        else if (offsets.Start != _lastOffsets.End) _text.Append(' ');
        _sentence = row.Groups["sentence"].Value;
        _lastOffsets = offsets;

        var token = row.Groups["token"];
        var start = _text.Length;
        _text.Append(Unescaped(token.Value));
        Tokens.Add(new(line, new FileRange(0, token.Length).Shift(line.Start + token.Index), new(start, _text.Length)));
        return Tokens[^1].Words;
    }

    private TextRange PartOfLastToken(TextRange offsets)
    {
        var whole = Tokens[^1].Words;
        return new(InToken(offsets.Start), InToken(offsets.End));

        int InToken(int offset) => whole.Start + Math.Clamp(offset - _lastOffsets.Start, 0, whole.Length);
    }

    /// <summary>A span over several tokens has the same number in brackets on each.</summary>
    private void AddSpans(string cell, TextRange words)
    {
        foreach (Match value in Value().Matches(cell))
        {
            var id = value.Groups["id"].Value;
            if (_spanOfId.TryGetValue(id, out var known))
            {
                Spans[known] = Spans[known] with { Range = Spans[known].Range.Union(words) };
                continue;
            }

            if (id != "") _spanOfId[id] = Spans.Count;
            var type = value.Groups["type"].Value.Trim();
            Spans.Add(new(words, type is "*" or "" ? _layer.TypeOfBlank : Unescaped(type)));
        }
    }

    private void EndSentence()
    {
        if (_sentence is null) return;
        Breaks.Add(_text.Length);
        _text.Append('\n');
    }

    private static string Unescaped(string text) =>
        Escape().Replace(text, match => match.Value is @"\t" or @"\n" or @"\r" ? " " : match.Value[1..]);

    [GeneratedRegex(@"^(?<sentence>[0-9]+)-[0-9]+(?<part>\.[0-9]+)?\t(?<start>[0-9]{1,9})-(?<end>[0-9]{1,9})\t(?<token>[^\t]*)")]
    private static partial Regex Row();

    [GeneratedRegex(@"(?<type>(\\.|[^\\|\[])+)(\[(?<id>[0-9]+)\])?")]
    private static partial Regex Value();

    [GeneratedRegex(@"\\([\\\[\]|_;*tnr]|(?=->)-)")]
    private static partial Regex Escape();
}
