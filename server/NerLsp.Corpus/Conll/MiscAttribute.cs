using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>Tags that stand in the MISC column of CoNLL-U, as in <c>SpaceAfter=No|NE=B-PER</c>.</summary>
internal sealed class MiscAttribute(string text, ConllLayout layout) : IRowSyntax
{
    private const int Misc = 9;

    private static readonly string[] UsualKeys = ["NE", "NER", "name", "NamedEntity", "ent", "Entity"];

    public TagDialect Dialect => layout.Dialect;
    public int Columns => 1;

    /// <returns>Null unless the sample is CoNLL-U, and has no column of tags.</returns>
    public static ConllLayout? LayoutOf(ConllSample sample, ReadingOptions options)
    {
        if (sample is not { Width: Misc + 1, Syntax.Separator: '\t' } || !ConllLayouts.HoldsNumbers(sample.Columns[0]))
            return null;
        if (sample.Columns.Skip(2).Any(column => TagDialects.Of(column) is { IsUnmistakable: true })) return null;

        var cells = sample.Columns[Misc].InOrder;
        var keys = sample.Columns[Misc].Counts.Keys.SelectMany(cell => cell.Split('|')).Where(flag => flag.Contains('='))
            .Select(flag => flag[..flag.IndexOf('=')])
            .Distinct()
            .Take(100)
            .ToList();
        var layers = keys.Select(key => (Key: key, Values: ColumnCells.Of(cells.Select(cell => ValueIn(cell, key)))))
            .Select(layer => (layer.Key, layer.Values, Dialect: TagDialects.Of(layer.Values, options.Labels, IsUsual(layer.Key))))
            .Where(layer =>
                layer.Dialect is not null && (layer.Dialect.IsUnmistakable || (IsUsual(layer.Key) && AreTypes(layer.Values))))
            .OrderByDescending(layer => (layer.Key == options.Column, IsUsual(layer.Key)))
            .ToList();
        if (layers.Count == 0 && keys.Exists(IsUsual)) return null;

        var (attribute, values, dialect) = layers.FirstOrDefault((UsualKeys[0], new(), TagDialect.Usual));
        var others = string.Join(", ", layers.Skip(1).Select(layer => Excerpt.Of(layer.Key)));
        return new(sample.Syntax, sample.Width, TokenColumn: 1, [Misc], dialect!)
        {
            Outsides = [values.Counts.ContainsKey(dialect!.Outside) && dialect.Outside != "" ? dialect.Outside : null],
            MiscColumn = Misc,
            Attribute = attribute,
            IsNumbered = true,
            Notice = others == "" || attribute == options.Column
                ? null
                : $"{Excerpt.Of(attribute)} in MISC is read, and not the other layer in {others}; {Remedies.Column}",
        };
    }

    /// <summary>The value of a key among some flags, or null if they lack it.</summary>
    public static FileRange? Find(string text, FileRange flags, string key)
    {
        foreach (var part in flags.In(text).Split('|'))
        {
            var flag = new FileRange(part.Start.Value, part.End.Value).Shift(flags.Start);
            if (flag.In(text).StartsWith(key) && flag.In(text)[key.Length..] is ['=', ..])
                return flag with { Start = flag.Start + key.Length + 1 };
        }

        return null;
    }

    public List<FileRange> CellsOf(TagRow row) =>
        FlagsOf(row) is { } flags && Find(text, flags, layout.Attribute!) is { } value ? [value] : [];

    public IEnumerable<TextEdit> Write(TagRow row, IReadOnlyList<CellChange> changes)
    {
        if (changes is not [var change] || FlagsOf(row) is not { } flags) return [];
        var cell = change.Cell ?? layout.Outsides[0];
        if (Find(text, flags, layout.Attribute!) is not { } value)
        {
            var flag = $"{layout.Attribute}={cell}";
            return cell is null ? [] : [flags.In(text) is "_" or "" ? new(flags, flag) : TextEdit.Insert(flags.End, $"|{flag}")];
        }

        if (cell is not null) return [new(value, cell)];
        var whole = value with { Start = value.Start - layout.Attribute!.Length - 1 };
        if (whole == flags) return [new(whole, "_")];
        var withBar = whole.Start == flags.Start ? whole with { End = whole.End + 1 } : whole with { Start = whole.Start - 1 };
        return [TextEdit.Delete(withBar)];
    }

    private static bool IsUsual(string key) => UsualKeys.Contains(key, StringComparer.OrdinalIgnoreCase);

    // NameTag numbers each entity, as in PER_1, and some treebanks only say Yes.
    private static bool AreTypes(ColumnCells values) =>
        !values.Counts.Keys.Any(value => value is "Yes" || (value is [.., >= '0' and <= '9'] && value.Contains('_')));

    private static string ValueIn(string flags, string key) => Find(flags, new(0, flags.Length), key)?.In(flags).ToString() ?? "";

    private FileRange? FlagsOf(TagRow row)
    {
        var cells = new List<FileRange>();
        layout.Split(text, row.Line, cells);
        return cells.Count > Misc ? cells[Misc] : null;
    }
}
