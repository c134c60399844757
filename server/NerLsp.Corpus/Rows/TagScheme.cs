using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <summary>The prefix of an entity's tag at each of its tokens.</summary>
/// <param name="Only">For an entity of one token.</param>
internal sealed record TagScheme(char Only, char First, char Middle, char Last)
{
    public static TagScheme Iob2 { get; } = new('B', 'B', 'I', 'I');
    public static TagScheme Iob1 { get; } = new('I', 'I', 'I', 'I');
    public static TagScheme Bioes { get; } = new('S', 'B', 'I', 'E');
    public static TagScheme Bilou { get; } = new('U', 'B', 'I', 'L');

    /// <summary>As <c>--scheme</c> takes them.</summary>
    public static IReadOnlyDictionary<string, TagScheme> ByName { get; } =
        new Dictionary<string, TagScheme> { ["iob1"] = Iob1, ["iob2"] = Iob2, ["bioes"] = Bioes, ["bilou"] = Bilou };

    public string? Name => ByName.FirstOrDefault(pair => pair.Value == this).Key;

    /// <summary>Counts the prefixes at each place in an entity.</summary>
    public static void Count(IEnumerable<RowPassage> passages, Census census) => census.AddEach(passages.SelectMany(PrefixesIn));

    /// <summary>The scheme that the entities of a file follow. Some of them may break it.</summary>
    /// <returns>Null if it has none.</returns>
    public static TagScheme? Of(Census census)
    {
        var (only, first, middle, last) = (At(Slot.Only), At(Slot.First), At(Slot.Middle), At(Slot.Last));
        if (only.Count + first.Count == 0) return null;

        // A slip loses a B or an E far more often than it adds one, so a minority of them is enough.
        if (ShareOf([.. only, .. last], "ESLU") < 0.3 && ShareOf(last, "EL") <= 0.5)
            return ShareOf([.. only, .. first], "B") < 0.2 ? Iob1 : Iob2;

        // BMES, BIOE and IOE2 differ from these two in a letter or two.
        var usual = ShareOf([.. only, .. last], "UL") > ShareOf([.. only, .. last], "SE") ? Bilou : Bioes;
        return new(Habit(only, usual.Only), Habit(first, usual.First), ShareOf(middle, "M") > 0.5 ? 'M' : 'I', usual.Last);

        List<(char Prefix, int Count)> At(Slot slot) =>
            [.. census.Of<PrefixUse>().Where(use => use.Key.Slot == slot).Select(use => (use.Key.Prefix, use.Count))];
    }

    /// <summary>A list of labels shows the scheme by the prefixes that it has.</summary>
    public static TagScheme OfLabels(IEnumerable<RowTag> labels)
    {
        var prefixes = labels.Select(label => label.Prefix).ToHashSet();
        return prefixes.Contains('S') ? Bioes : prefixes.Contains('U') ? Bilou : Iob2;
    }

    /// <param name="followsItsType">An entity of the same type ends right before it.</param>
    public char PrefixAt(int row, TokenRange rows, bool followsItsType)
    {
        if (row > rows.Start) return row == rows.End - 1 ? Last : Middle;
        var prefix = rows.Length == 1 ? Only : First;
        return followsItsType && prefix == 'I' && Last == 'I' ? 'B' : prefix;
    }

    /// <summary>The first row whose tag is not the one that the scheme has there. Any tags are valid IOB1.</summary>
    public int? FirstBreakIn(RowPassage source, TagRun run)
    {
        for (var row = run.Rows.Start; row < run.Rows.End && !ReferenceEquals(this, Iob1); row++)
        {
            if (source.Rows[row].TagAt(run.Level).Prefix != PrefixAt(row, run.Rows, followsItsType: false)) return row;
        }

        return null;
    }

    private static IEnumerable<PrefixUse> PrefixesIn(RowPassage source)
    {
        var rows = source.Rows;
        foreach (var ((start, end), level, type) in source.Runs)
        {
            // Right after an entity of its own type, even IOB1 starts with a B.
            var followsItsType = start > 0
                && rows[start - 1].TagAt(level) is { Ends: false } before
                && before.Type == type
                && !source.IsSentenceEdge(start);
            if (!followsItsType) yield return new(end - start == 1 ? Slot.Only : Slot.First, rows[start].TagAt(level).Prefix);
            if (end - start > 1) yield return new(Slot.Last, rows[end - 1].TagAt(level).Prefix);
            if (end - start > 2) yield return new(Slot.Middle, rows[start + 1].TagAt(level).Prefix);
        }
    }

    private static double ShareOf(List<(char Prefix, int Count)> uses, string wanted) =>
        (double)uses.Where(use => wanted.Contains(use.Prefix)).Sum(use => use.Count) / Math.Max(1, uses.Sum(use => use.Count));

    private static char Habit(List<(char Prefix, int Count)> uses, char usual) =>
        uses.Sum(use => use.Count) < 3 || ShareOf(uses, $"{usual}") >= 0.2 ? usual : uses.MaxBy(use => use.Count).Prefix;

    private enum Slot
    {
        Only,
        First,
        Middle,
        Last,
    }

    private readonly record struct PrefixUse(Slot Slot, char Prefix);
}
