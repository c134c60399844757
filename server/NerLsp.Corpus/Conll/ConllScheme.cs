using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>The prefix of an entity's tag at each of its tokens.</summary>
/// <param name="Only">For an entity of one token.</param>
internal sealed record ConllScheme(char Only, char First, char Middle, char Last)
{
    public static ConllScheme Iob2 { get; } = new('B', 'B', 'I', 'I');

    public static ConllScheme Iob1 { get; } = new('I', 'I', 'I', 'I');

    public static ConllScheme Bioes { get; } = new('S', 'B', 'I', 'E');

    public static ConllScheme Bilou { get; } = new('U', 'B', 'I', 'L');

    /// <summary>As <c>--scheme</c> takes them.</summary>
    public static IReadOnlyDictionary<string, ConllScheme> ByName { get; } =
        new Dictionary<string, ConllScheme> { ["iob1"] = Iob1, ["iob2"] = Iob2, ["bioes"] = Bioes, ["bilou"] = Bilou };

    /// <summary>The scheme that most entities of a file follow.</summary>
    public static ConllScheme Of(IEnumerable<ConllPassage> passages)
    {
        var only = new List<char>();
        var first = new List<char>();
        var middle = new List<char>();
        var last = new List<char>();
        foreach (var (rows, run) in passages.SelectMany(
            passage => passage.Entities.SelectMany(entity => entity.Runs), (passage, run) => (passage.Rows, run)))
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

        var ending = Commonest([.. only, .. last], fallback: 'I');
        var marksEnds = ending is 'E' or 'S' or 'L' or 'U' || Commonest(last, fallback: 'I') is 'E' or 'L';
        if (!marksEnds) return only.Concat(first).Sum(prefix => prefix == 'I' ? 1 : -1) > 0 ? Iob1 : Iob2;

        // BMES, BIOE and IOE2 differ from these two in a letter or two.
        var usual = only.Contains('U') || last.Contains('L') ? Bilou : Bioes;
        return new(
            Commonest(only, usual.Only),
            Commonest(first, usual.First),
            Commonest(middle, usual.Middle),
            Commonest(last, usual.Last));

        static char Commonest(List<char> prefixes, char fallback) =>
            prefixes.Count == 0 ? fallback : prefixes.CountBy(prefix => prefix).MaxBy(pair => pair.Value).Key;
    }

    /// <param name="followsItsType">An entity of the same type ends right before it.</param>
    public char PrefixAt(int row, TokenRange rows, bool followsItsType)
    {
        if (row > rows.Start) return row == rows.End - 1 ? Last : Middle;

        var prefix = rows.Length == 1 ? Only : First;
        return followsItsType && prefix == 'I' && Last == 'I' ? 'B' : prefix;
    }
}
