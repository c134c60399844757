using System.Text.RegularExpressions;

namespace NerLsp.Corpus.Rows;

/// <summary>Tells from a column's cells whether they are entity tags, and how they are spelt.</summary>
internal static partial class TagDialects
{
    private static readonly string[] Outsides = ["O", "o", "_", "-", "", "0", "OTHER", "Other", "other", "NONE", "None", "none"];

    // Phrase chunks are written like entities, and stand beside them in CoNLL-2003 and VLSP 2016.
    private static readonly HashSet<string> ChunkTypes =
        ["NP", "VP", "PP", "AP", "RP", "QP", "ADJP", "ADVP", "SBAR", "NC", "VC", "PC"];

    /// <param name="isNamed">A heading, a key or the user says that these are the tags.</param>
    /// <returns>Null if they are none, or are numbers that have no names.</returns>
    public static TagDialect? Of(ColumnCells cells, IReadOnlyDictionary<string, string>? names = null, bool isNamed = false)
    {
        if (cells.IsVaried) return null;
        if (AreNumbers(cells))
            return names is not null && Of(ColumnCells.Of(names.Values), isNamed: true) is { } named
                ? named with { Names = names }
                : null;

        var outside = Outsides.MaxBy(cells.Counts.GetValueOrDefault)!;
        var filled = cells.CountOf(cell => cell != outside && cell is not ("O" or "_" or "-" or ""));
        TagDialect[] withPrefixes =
        [
            new(TagShape.Prefixed, outside),
            new(TagShape.Prefixed, outside) { IsLowerCase = true },
            new(TagShape.Suffixed, outside),
        ];
        var best = withPrefixes.MaxBy(dialect => Typed(cells, dialect) * (dialect.IsLowerCase ? 0.6 : 1))!;
        if (Typed(cells, best) is > 0 and var typed
            && typed * 3 >= filled
            && cells.ShareOf(cell => best.Parse(cell) is not null) > 0.6)
            return cells.CountOf(IsChunk) * 2 > typed ? null : WithSpelling(best, cells);

        if (filled > 0 && Bare(cells, outside, filled, isNamed) is { } bare) return bare;
        var isEmpty = cells.ShareOf(cell => cell is "O" or "o" or ['O', '+' or '|', ..]) > 0.6 || (isNamed && filled == 0);
        return isEmpty ? WithSpelling(new(TagShape.Prefixed, outside) { IsLowerCase = outside == "o" }, cells) : null;
    }

    public static bool AreNumbers(ColumnCells cells) =>
        cells.ShareOf(cell => cell.Length is > 0 and <= 3 && cell.All(char.IsAsciiDigit)) > 0.95;

    public static bool IsChunk(string cell) => cell is [_, '-', .. var type] && ChunkTypes.Contains(type);

    /// <summary>How many cells hold an entity.</summary>
    public static int Typed(ColumnCells cells, TagDialect dialect) =>
        cells.CountOf(cell => dialect.Parse(cell) is { } tags && !Array.TrueForAll(tags, tag => tag.IsOutside));

    /// <summary>Whether the column has a type that only a corpus of names would.</summary>
    public static bool HasUsualType(ColumnCells cells) => cells.Counts.Keys.Any(UsualType().IsMatch);

    /// <summary>Tags with no type or no prefix look like any other column of letters, so most tokens must be outside.</summary>
    private static TagDialect? Bare(ColumnCells cells, string outside, int filled, bool isNamed)
    {
        var outsideShare = cells.ShareOf(cell => cell == outside);
        var prefixes = new TagDialect(TagShape.PrefixOnly, outside) { IsLowerCase = outside == "o" };
        if (outside is "O" or "o" && outsideShare > 0 && Typed(cells, prefixes) >= 0.8 * filled) return prefixes;

        var types = new TagDialect(TagShape.TypeOnly, outside);
        if (cells.CountOf(cell => cell != outside && TypeName().IsMatch(cell)) < 0.8 * filled
            || cells.Counts.Count > Limits.Types)
            return null;
        var hasUsualTypes = cells.CountOf(UsualType().IsMatch) * 2 >= filled;
        var isMostlyOutside = outside is "O" or "o" or "OTHER" && outsideShare >= 0.4;
        return isMostlyOutside || (outsideShare > 0 && (isNamed || hasUsualTypes)) ? types : null;
    }

    private static TagDialect WithSpelling(TagDialect dialect, ColumnCells cells)
    {
        var tags = cells.Counts.Keys.Where(cell => cell != dialect.Outside && cell.Length > 2 && dialect.Parse(cell) is not null)
            .ToList();
        var joint = tags.FindAll(cell => dialect.Parse(cell)!.Length > 1);
        var hyphens = tags.ConvertAll(cell => dialect.Shape == TagShape.Prefixed ? cell[1] : cell[^2]);
        dialect = dialect with
        {
            Hyphen = hyphens.Contains('_') && !hyphens.Contains('-') ? '_' : '-',
            Joiner = joint is [var first, ..] ? first.First(TagDialect.Joiners.Contains) : dialect.Joiner,
        };
        if (tags.DistinctBy(cell => dialect.Parse(cell)!.Length).Count() < 2) return dialect;

        var reversed = dialect with { IsOuterLast = true };
        return Breaks(cells.TagsBy(reversed)) < Breaks(cells.TagsBy(dialect)) ? reversed : dialect;
    }

    /// <summary>How many tags go on with an entity that is not open at their level.</summary>
    private static int Breaks(List<RowTag[]> rows) => rows.Skip(1).Zip(rows).Sum(pair => pair.First
        .Where((tag, level) =>
            !tag.IsOutside && !tag.AlwaysStarts && !(level < pair.Second.Length && tag.Continues(pair.Second[level])))
        .Count());

    [GeneratedRegex(@"^\p{L}(?![-_ ])[\p{L}\p{N} _.:/|-]{1,60}$")]
    private static partial Regex TypeName();

    [GeneratedRegex(@"^([BI]-)?(PERS?|PERSON|LOC|LOCATION|ORG|ORGANI[SZ]ATION|GPE|MISC)\b", RegexOptions.IgnoreCase)]
    private static partial Regex UsualType();
}
