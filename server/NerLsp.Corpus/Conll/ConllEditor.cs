using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Rewrites tag cells, in the file's own scheme and spelling.</summary>
/// <param name="spellings">The file's tag cells.</param>
internal sealed class ConllEditor(
    string text, ConllLayout layout, ConllLevels levels, ConllScheme scheme, IReadOnlyList<string> spellings)
{
    private readonly char _hyphen = spellings.Any(cell => cell is [_, '_', ..]) && !spellings.Any(cell => cell is [_, '-', ..])
        ? '_'
        : '-';
    private readonly char _joiner = spellings.Any(cell => cell.Contains('|')) ? '|' : '+';

    /// <summary>The edits that put some runs of tags in place of others, within one sentence.</summary>
    public IEnumerable<TextEdit> Replace(ConllPassage source, List<TagRun> old, List<TagRun> fresh)
    {
        var going = old.Except(fresh).ToList();
        var coming = fresh.Except(old).ToList();
        var tags = new NewTags(source);
        foreach (var run in going)
        {
            for (var row = run.Rows.Start; row < run.Rows.End; row++) tags[row, run.Level] = ConllTag.Outside;
        }

        foreach (var run in coming.OrderBy(run => run.Rows.Start))
        {
            var followsItsType = FollowsItsType(source, tags, run);
            for (var row = run.Rows.Start; row < run.Rows.End; row++)
                tags[row, run.Level] = new(scheme.PrefixAt(row, run.Rows, followsItsType), run.Type);
        }

        foreach (var run in going.Concat(coming)) MendNextEntity(source, tags, run);
        return tags.ChangedRows.SelectMany(row => EditsOf(source.Rows[row], level => tags[row, level]));
    }

    /// <summary>The range of each tag in a row, by level. A level that the row leaves out has none.</summary>
    public List<(int Level, FileRange Range)> TagsIn(ConllRow row)
    {
        var cells = new List<FileRange>();
        layout.Split(text, row.Line, cells);
        var tags = new List<(int, FileRange)>();
        foreach (var cell in layout.TagColumns.TakeWhile(column => column < cells.Count).Select(column => cells[column]))
        {
            var parts = PartsOf(cell);
            var first = tags.Count;
            tags.AddRange(parts.Select((part, index) => (first + parts.Count - 1 - index, part)));
        }

        return tags;
    }

    private static bool FollowsItsType(ConllPassage source, NewTags tags, TagRun run) =>
        run.Rows.Start > 0 && !StartsSentence(source, run.Rows.Start)
        && tags[run.Rows.Start - 1, run.Level] is { Ends: false } before && before.Type == run.Type;

    private static bool StartsSentence(ConllPassage source, int row) =>
        source.SentenceAt(source.Rows[row].Words.Start).Words.Start > source.Rows[row - 1].Words.End;

    /// <summary>An entity that starts with I needs a B once its own type stands before it, and in IOB1 only then.</summary>
    private void MendNextEntity(ConllPassage source, NewTags tags, TagRun changed)
    {
        var row = changed.Rows.End;
        var level = changed.Level;
        if (row == source.Rows.Count || tags.IsSet(row, level) || StartsSentence(source, row)) return;

        var next = tags[row, level];
        if (next.IsOutside) return;

        var followsItsType = FollowsItsType(source, tags, new(new(row, row + 1), level, next.Type));
        if (followsItsType && next.Prefix is 'I' or 'M') tags[row, level] = next with { Prefix = 'B' };
        else if (!followsItsType && next.Prefix == 'B' && scheme == ConllScheme.Iob1)
            tags[row, level] = next with { Prefix = 'I' };
    }

    private List<TextEdit> EditsOf(ConllRow row, Func<int, ConllTag> tagAt)
    {
        var written = TagsIn(row);
        if (levels.IsJoint) return [JointEdit(written.Select(tag => tag.Range).Hull(), tagAt)];

        var edits = written.Where(tag => tagAt(tag.Level) != row.TagAt(tag.Level))
            .Select(tag => new TextEdit(tag.Range, Spell(tagAt(tag.Level))))
            .ToList();
        var missing = Enumerable.Range(written.Count, levels.Count - written.Count).Select(tagAt).ToList();
        var last = written[^1].Range;
        foreach (var tag in missing.Take(missing.FindLastIndex(tag => !tag.IsOutside) + 1))
            edits.Add(TextEdit.Insert(last.End, $"{text[last.Start - 1]}{Spell(tag)}"));
        return edits;
    }

    private TextEdit JointEdit(FileRange cell, Func<int, ConllTag> tagAt)
    {
        var tags = Enumerable.Range(0, levels.Count).Select(slot => tagAt(levels.Flip(slot))).ToList();
        var isBare = tags.TrueForAll(tag => tag.IsOutside) && spellings.Contains("O");
        return new(cell, isBare ? "O" : string.Join(_joiner, tags.Select(Spell)));
    }

    private List<FileRange> PartsOf(FileRange cell)
    {
        if (!levels.IsJoint || ConllTag.Parse(cell.In(text).ToString())!.Length == 1) return [cell];

        var parts = new List<FileRange>();
        foreach (var part in cell.In(text).SplitAny('+', '|'))
            parts.Add(new FileRange(part.Start.Value, part.End.Value).Shift(cell.Start));
        return parts;
    }

    private string Spell(ConllTag tag) => tag.IsOutside ? "O" : $"{tag.Prefix}{_hyphen}{tag.Type}";

    /// <summary>The tags of a passage, with some of them replaced.</summary>
    private sealed class NewTags(ConllPassage source)
    {
        private readonly Dictionary<(int Row, int Level), ConllTag> _set = [];

        public IEnumerable<int> ChangedRows => _set
            .Where(pair => pair.Value != source.Rows[pair.Key.Row].TagAt(pair.Key.Level))
            .Select(pair => pair.Key.Row)
            .Distinct();

        public ConllTag this[int row, int level]
        {
            get => _set.GetValueOrDefault((row, level), source.Rows[row].TagAt(level));
            set => _set[(row, level)] = value;
        }

        public bool IsSet(int row, int level) => _set.ContainsKey((row, level));
    }
}
