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

    /// <summary>The scheme that the entities of a file follow. Some of them may break it.</summary>
    /// <returns>Null if it has none.</returns>
    public static TagScheme? Of(IEnumerable<RowPassage> passages)
    {
        var (only, first, middle, last) = (new List<char>(), new List<char>(), new List<char>(), new List<char>());
        foreach (var (rows, run) in passages.SelectMany(passage => passage.Runs, (passage, run) => (passage.Rows, run)))
        {
            var (start, end) = run.Rows;

            // Right after an entity of its own type, even IOB1 starts with a B.
            var followsItsType = start > 0
                && rows[start - 1].TagAt(run.Level) is { Ends: false } before
                && before.Type == run.Type;
            if (!followsItsType) (run.Rows.Length == 1 ? only : first).Add(rows[start].TagAt(run.Level).Prefix);
            if (run.Rows.Length > 1) last.Add(rows[end - 1].TagAt(run.Level).Prefix);
            if (run.Rows.Length > 2) middle.Add(rows[start + 1].TagAt(run.Level).Prefix);
        }

        if (only.Count + first.Count == 0) return null;

        // A slip loses a B or an E far more often than it adds one, so a minority of them is enough.
        if (ShareOf([.. only, .. last], "ESLU") < 0.3 && ShareOf(last, "EL") <= 0.5)
            return ShareOf([.. only, .. first], "B") < 0.2 ? Iob1 : Iob2;

        // BMES, BIOE and IOE2 differ from these two in a letter or two.
        var usual = ShareOf([.. only, .. last], "UL") > ShareOf([.. only, .. last], "SE") ? Bilou : Bioes;
        return new(Habit(only, usual.Only), Habit(first, usual.First), ShareOf(middle, "M") > 0.5 ? 'M' : 'I', usual.Last);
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

    private static double ShareOf(List<char> prefixes, string wanted) =>
        (double)prefixes.Count(wanted.Contains) / Math.Max(1, prefixes.Count);

    private static char Habit(List<char> prefixes, char usual) => prefixes.Count < 3 || ShareOf(prefixes, $"{usual}") >= 0.2
        ? usual
        : prefixes.CountBy(prefix => prefix).MaxBy(pair => pair.Value).Key;
}
