using System.Text;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <summary>A row as a reader finds it.</summary>
internal readonly record struct FoundRow(FileRange Line, FileRange Token, RowTag[] Tags)
{
    /// <summary>The token, if the file has it escaped.</summary>
    public string? Unescaped { get; init; }

    /// <summary>The file says that no space follows it.</summary>
    public bool IsGlued { get; init; }
}

/// <summary>Builds passages from rows, with one sentence a line.</summary>
internal sealed class RowPassageBuilder(string file, bool isOneCharacterALine = false)
{
    private readonly StringBuilder _text = new();
    private readonly List<FoundRow> _sentence = [];
    private readonly List<TagRow> _rows = [];
    private readonly List<RowSentence> _sentences = [];
    private readonly List<TagRun> _runs = [];

    public List<RowPassage> Passages { get; } = [];

    /// <summary>The last row of the sentence that has not ended yet.</summary>
    public FoundRow? Last => _sentence.Count > 0 ? _sentence[^1] : null;

    public void Add(FoundRow row) => _sentence.Add(row);

    /// <param name="rawText">The sentence as it was before it was tokenised, if the file has it.</param>
    /// <returns>False if it has no word, and so is left out.</returns>
    public bool EndSentence(FileRange lines, string? rawText = null)
    {
        var hasWords = !_sentence.TrueForAll(row => row.Token.IsEmpty);
        if (hasWords) AddSentence(lines, rawText);
        _sentence.Clear();
        return hasWords;
    }

    public void EndPassage()
    {
        if (_rows.Count == 0) return;
        var text = _text.ToString();
        var entities = new Dictionary<EntitySpan, RowEntity>();
        foreach (var run in _runs)
        {
            var span = _rows[run.Rows.Start].Words.Union(_rows[run.Rows.End - 1].Words).TrimmedIn(text);
            if (span.IsEmpty) continue;
            entities.TryAdd(new(span, run.Type), new(span, run.Type));
            entities[new(span, run.Type)].Runs.Add(run);
        }

        var passage = new Passage(Passages.Count, text, entities.Values.InReadingOrder(entity => entity.Span))
        {
            Breaks = _sentences.ConvertAll(sentence => sentence.Words.End),
            Tokens = Tokens(),
        };
        Passages.Add(new(passage, [.. _rows], [.. _sentences], [.. _runs]));
        _text.Clear();
        _rows.Clear();
        _sentences.Clear();
        _runs.Clear();
    }

    private void AddSentence(FileRange lines, string? rawText)
    {
        var firstRow = _rows.Count;
        var start = _text.Length;
        var gaps = rawText is null ? null : GapsIn(rawText);
        var levels = 0;
        for (var index = 0; index < _sentence.Count; index++)
        {
            var row = _sentence[index];
            var word = WordOf(row);
            if (gaps is not null) _text.Append(gaps[index].In(rawText!));
            else if (index > 0 && !_sentence[index - 1].IsGlued && NeedsSpace(WordOf(_sentence[index - 1]), word))
                _text.Append(' ');
            _rows.Add(new(row.Line, row.Token, new(_text.Length, _text.Length + word.Length), row.Tags));
            _text.Append(word);
            levels = Math.Max(levels, row.Tags.Length);
        }

        foreach (var level in Enumerable.Range(0, levels))
            TagRun.FindAll(new(firstRow, _rows.Count), level, row => _rows[row].TagAt(level), _runs);
        _sentences.Add(new(lines, new(start, _text.Length)));
        _text.Append('\n');
    }

    private ReadOnlySpan<char> WordOf(FoundRow row) => row.Unescaped ?? row.Token.In(file);

    private List<TextRange> Tokens()
    {
        var tokens = new List<TextRange>(_rows.Count);
        foreach (var row in _rows)
        {
            if (!row.Words.IsEmpty) tokens.Add(row.Words);
        }

        return tokens;
    }

    /// <returns>The white space before each token, or null if the tokens are not those of the text.</returns>
    private TextRange[]? GapsIn(string text)
    {
        var gaps = new TextRange[_sentence.Count];
        var offset = 0;
        for (var index = 0; index < gaps.Length; index++)
        {
            var start = new TextRange(offset, text.Length).TrimmedIn(text).Start;
            var word = WordOf(_sentence[index]);
            if (!text.AsSpan(start).StartsWith(word)) return null;
            gaps[index] = new(offset, start);
            offset = start + word.Length;
        }

        return gaps;
    }

    private bool NeedsSpace(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        if (before.IsEmpty || after.IsEmpty) return before.IsEmpty;
        return !isOneCharacterALine && !(Scripts.IsUnspaced(after[0]) && before.ToString().Any(Scripts.IsUnspaced));
    }
}
