using System.Text;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Builds a passage from the sentences of a CoNLL file, one sentence a line.</summary>
internal sealed class ConllPassageBuilder(string file, bool isOneCharacterALine)
{
    private readonly StringBuilder _text = new();
    private readonly List<ConllRow> _rows = [];
    private readonly List<ConllSentence> _sentences = [];
    private readonly List<TagRun> _runs = [];

    public bool IsEmpty => _rows.Count == 0;

    /// <param name="rawText">The sentence as it was before it was tokenised, if a comment gives it.</param>
    public void AddSentence(List<ConllRow> rows, FileRange lines, string? rawText)
    {
        if (rows.TrueForAll(row => row.Token.IsEmpty)) return;

        var firstRow = _rows.Count;
        var start = _text.Length;
        var gaps = rawText is null ? null : GapsIn(rawText, rows);
        var levels = 0;
        for (var index = 0; index < rows.Count; index++)
        {
            var row = rows[index];
            if (gaps is not null) _text.Append(gaps[index].In(rawText!));
            else if (index > 0 && NeedsSpace(rows[index - 1].Token.In(file), row.Token.In(file))) _text.Append(' ');

            _rows.Add(row with { Words = new(_text.Length, _text.Length + row.Token.Length) });
            _text.Append(row.Token.In(file));
            levels = Math.Max(levels, row.Tags.Length);
        }

        for (var level = 0; level < levels; level++) AddRuns(firstRow, level);
        _sentences.Add(new(lines, new(start, _text.Length)));
        _text.Append('\n');
    }

    /// <summary>The passage of the sentences so far. The builder is then empty again.</summary>
    public ConllPassage Take(int number)
    {
        var text = _text.ToString();
        var entities = new Dictionary<EntitySpan, ConllEntity>();
        foreach (var run in _runs)
        {
            var span = _rows[run.Rows.Start].Words.Union(_rows[run.Rows.End - 1].Words).TrimmedIn(text);
            if (span.IsEmpty) continue;

            entities.TryAdd(new(span, run.Type), new(span, run.Type));
            entities[new(span, run.Type)].Runs.Add(run);
        }

        var passage = new Passage(number, text, entities.Values.InReadingOrder(entity => entity.Span))
        {
            Breaks = _sentences.ConvertAll(sentence => sentence.Words.End),
            Tokens = Tokens(),
        };
        var taken = new ConllPassage(passage, [.. _rows], [.. _sentences]);
        _text.Clear();
        _rows.Clear();
        _sentences.Clear();
        _runs.Clear();
        return taken;
    }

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
    private TextRange[]? GapsIn(string text, List<ConllRow> rows)
    {
        var gaps = new TextRange[rows.Count];
        var offset = 0;
        for (var index = 0; index < rows.Count; index++)
        {
            var start = new TextRange(offset, text.Length).TrimmedIn(text).Start;
            if (!text.AsSpan(start).StartsWith(rows[index].Token.In(file))) return null;

            gaps[index] = new(offset, start);
            offset = start + rows[index].Token.Length;
        }

        return gaps;
    }

    private bool NeedsSpace(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        if (before.IsEmpty || after.IsEmpty) return before.IsEmpty;
        return !isOneCharacterALine && !(Scripts.IsUnspaced(after[0]) && before.ToString().Any(Scripts.IsUnspaced));
    }

    // One rule reads every scheme: an entity also starts wherever its type is not already open.
    private void AddRuns(int firstRow, int level)
    {
        var isOpen = false;
        for (var row = firstRow; row < _rows.Count; row++)
        {
            var tag = _rows[row].TagAt(level);
            if (isOpen && !tag.IsOutside && !tag.AlwaysStarts && _runs[^1].Type == tag.Type)
                _runs[^1] = _runs[^1] with { Rows = new(_runs[^1].Rows.Start, row + 1) };
            else if (!tag.IsOutside) _runs.Add(new(new(row, row + 1), level, tag.Type));
            isOpen = !tag.IsOutside && !tag.Ends;
        }
    }
}
