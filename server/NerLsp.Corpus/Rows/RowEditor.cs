using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <summary>Rewrites tag cells, in the file's own scheme and spelling.</summary>
internal sealed class RowEditor(string text, RowReading reading, TagLevels levels, TagScheme scheme)
{
    private TagDialect Dialect => reading.Syntax.Dialect;

    /// <summary>Whether the file has a spelling for each tag of a run.</summary>
    public bool CanSpell(TagRun run) => Enumerable.Range(run.Rows.Start, run.Rows.Length)
        .All(row => Dialect.Spell(new(scheme.PrefixAt(row, run.Rows, followsItsType: false), run.Type)) is not null);

    /// <summary>The edits that put some runs of tags in place of others, within one sentence.</summary>
    public IEnumerable<TextEdit> Replace(RowPassage source, IReadOnlyList<TagRun> going, IReadOnlyList<TagRun> coming)
    {
        var tags = new NewTags(source);
        foreach (var run in going)
        {
            for (var row = run.Rows.Start; row < run.Rows.End; row++) tags[row, run.Level] = RowTag.Outside;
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

    /// <summary>The edits that give a row another tag at one level, whatever stands around it.</summary>
    public IEnumerable<TextEdit> Set(TagRow row, int level, RowTag tag) =>
        EditsOf(row, other => other == level ? tag : row.TagAt(other));

    /// <summary>The range of each tag in a row, by level. A level that the row leaves out has none.</summary>
    public List<FileRange> TagsIn(TagRow row) => [.. reading.Syntax.CellsOf(row).SelectMany(PartsOf)];

    private static bool FollowsItsType(RowPassage source, NewTags tags, TagRun run) =>
        !source.IsSentenceEdge(run.Rows.Start)
        && tags[run.Rows.Start - 1, run.Level] is { Ends: false } before
        && before.Type == run.Type;

    /// <summary>An entity that starts with I needs a B once its own type stands before it, and in IOB1 only then.</summary>
    private void MendNextEntity(RowPassage source, NewTags tags, TagRun changed)
    {
        var row = changed.Rows.End;
        var level = changed.Level;
        if (source.IsSentenceEdge(row) || tags.IsSet(row, level)) return;

        var next = tags[row, level];
        if (next.IsOutside) return;
        var followsItsType = FollowsItsType(source, tags, new(new(row, row + 1), level, next.Type));
        if (followsItsType && next.Prefix is 'I' or 'M') tags[row, level] = next with { Prefix = 'B' };
        else if (!followsItsType && next.Prefix == 'B' && scheme == TagScheme.Iob1) tags[row, level] = next with { Prefix = 'I' };
    }

    private IEnumerable<TextEdit> EditsOf(TagRow row, Func<int, RowTag> tagAt)
    {
        var tags = Enumerable.Range(0, levels.Count).Select(tagAt).ToList();
        if (levels.IsJoint) return reading.Syntax.Write(row, [new(0, JointCell(tags))]);

        var changed = tags.Index().Where(tag => tag.Item != row.TagAt(tag.Index));
        return reading.Syntax.Write(
            row, [.. changed.Select(tag => new CellChange(tag.Index, tag.Item.IsOutside ? null : Spell(tag.Item)))]);
    }

    private string? JointCell(List<RowTag> tags)
    {
        var used = tags.FindLastIndex(tag => !tag.IsOutside) + 1;
        if (used == 0 && (levels.IsStacked || levels.HasOutsideCell)) return null;

        var written = tags.Take(levels.IsStacked ? used : tags.Count).Select(tag => tag.IsOutside ? "O" : Spell(tag));
        return string.Join(Dialect.Joiner, Dialect.IsOuterLast ? written.Reverse() : written);
    }

    // A tag with no spelling is written as one that cannot be read, so that the guard refuses it.
    private string Spell(RowTag tag) =>
        Dialect.Spell(Dialect.Names is null ? tag with { Type = reading.Syntax.Escape(tag.Type) } : tag) ?? "?";

    private List<FileRange> PartsOf(FileRange cell)
    {
        if (!levels.IsJoint || Dialect.Parse(cell.In(text).ToString()) is not { Length: > 1 }) return [cell];
        var parts = new List<FileRange>();
        foreach (var part in cell.In(text).SplitAny(TagDialect.Joiners))
            parts.Add(new FileRange(part.Start.Value, part.End.Value).Shift(cell.Start).TrimmedIn(text));
        if (Dialect.IsOuterLast) parts.Reverse();
        return parts;
    }

    /// <summary>The tags of a passage, with some of them replaced.</summary>
    private sealed class NewTags(RowPassage source)
    {
        private readonly Dictionary<(int Row, int Level), RowTag> _set = [];

        public IEnumerable<int> ChangedRows => _set
            .Where(pair => pair.Value != source.Rows[pair.Key.Row].TagAt(pair.Key.Level))
            .Select(pair => pair.Key.Row)
            .Distinct();

        public RowTag this[int row, int level]
        {
            get => _set.GetValueOrDefault((row, level), source.Rows[row].TagAt(level));
            set => _set[(row, level)] = value;
        }

        public bool IsSet(int row, int level) => _set.ContainsKey((row, level));
    }
}
