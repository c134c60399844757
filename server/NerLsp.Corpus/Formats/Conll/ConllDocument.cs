using System.Text;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Formats.Conll;

/// <param name="Source">Where the token stands in the file.</param>
/// <param name="Tags">One for each level, outermost first.</param>
internal readonly record struct ConllRow(string Token, TextRange Source, ConllTag[] Tags, string? PartOfSpeech);

/// <summary>Builds a document from the sentences of a CoNLL file, one sentence a line.</summary>
internal sealed class ConllDocument(bool isOneCharacterALine)
{
    private readonly StringBuilder _text = new();
    private readonly List<EntitySpan> _entities = [];
    private readonly List<int> _breaks = [];
    private readonly List<EntitySpan> _partsOfSpeech = [];
    private readonly List<TextRange> _tokens = [];
    private readonly List<TextRange> _sources = [];

    public bool IsEmpty => _tokens.Count == 0;

    /// <param name="rawText">The sentence as it was before it was tokenised, if a comment gives it.</param>
    public void AddSentence(List<ConllRow> rows, string? rawText)
    {
        if (!rows.Exists(row => row.Token.Length > 0)) return;
        var gaps = (rawText is null ? null : GapsIn(rawText, rows))
            ?? [.. rows.Select((row, index) => index == 0 ? "" : GapBetween(rows[index - 1].Token, row.Token))];
        var ranges = new TextRange[rows.Count];
        for (var index = 0; index < rows.Count; index++)
        {
            var start = _text.Append(gaps[index]).Length;
            ranges[index] = new(start, _text.Append(rows[index].Token).Length);
            if (ranges[index].IsEmpty) continue;
            _tokens.Add(ranges[index]);
            _sources.Add(rows[index].Source);
            if (rows[index].PartOfSpeech is { } tag) _partsOfSpeech.Add(new(ranges[index], tag));
        }

        for (var level = 0; level < rows.Max(row => row.Tags.Length); level++) AddEntities(rows, ranges, level);
        _breaks.Add(_text.Length);
        _text.Append('\n');
    }

    public AnnotatedText Build(string name, LineMap lines)
    {
        var (text, tokens, sources) = (_text.ToString(), _tokens, _sources);
        var entities = _entities.Select(entity => entity with { Range = entity.Range.TrimmedIn(text) })
            .Where(entity => !entity.Range.IsEmpty);
        return new(name, text, entities.Distinct().InReadingOrder(entity => entity.Range), _breaks)
        {
            Tokens = tokens,
            PartsOfSpeech = _partsOfSpeech.Count > 0 ? _partsOfSpeech : null,
            Locate = range => Region.Of(lines, new(
                sources[Math.Min(sources.Count - 1, tokens.FirstAtLeast(range.Start + 1, token => token.End))].Start,
                sources[Math.Max(0, tokens.FirstAtLeast(range.End, token => token.Start) - 1)].End)),
        };
    }

    /// <returns>The white space before each token, or null if the tokens are not those of the text.</returns>
    private static string[]? GapsIn(string text, List<ConllRow> rows)
    {
        var (gaps, offset) = (new string[rows.Count], 0);
        for (var index = 0; index < rows.Count; index++)
        {
            var start = new TextRange(offset, text.Length).TrimmedIn(text).Start;
            if (!text.AsSpan(start).StartsWith(rows[index].Token)) return null;
            (gaps[index], offset) = (text[offset..start], start + rows[index].Token.Length);
        }

        return gaps;
    }

    private string GapBetween(string before, string after)
    {
        if (before.Length == 0 || after.Length == 0) return before.Length == 0 ? " " : "";
        return isOneCharacterALine || (before.Any(Scripts.IsUnspaced) && Scripts.IsUnspaced(after[0])) ? "" : " ";
    }

    // One rule reads every scheme: an entity also starts wherever its type is not already open.
    private void AddEntities(List<ConllRow> rows, TextRange[] ranges, int level)
    {
        var isOpen = false;
        for (var index = 0; index < rows.Count; index++)
        {
            if (level >= rows[index].Tags.Length || rows[index].Tags[level] is not { IsOutside: false } tag)
            {
                isOpen = false;
                continue;
            }

            if (isOpen && !tag.AlwaysStarts && _entities[^1].Type == tag.Type)
                _entities[^1] = new(_entities[^1].Range.Union(ranges[index]), tag.Type);
            else _entities.Add(new(ranges[index], tag.Type));
            isOpen = !tag.Ends;
        }
    }
}
