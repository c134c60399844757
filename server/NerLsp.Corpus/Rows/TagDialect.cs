using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

internal enum TagShape
{
    /// <summary><c>B-PER</c></summary>
    Prefixed,

    /// <summary><c>PER-B</c></summary>
    Suffixed,

    /// <summary><c>PER</c></summary>
    TypeOnly,

    /// <summary><c>B</c></summary>
    PrefixOnly,
}

/// <summary>How a file spells its tags.</summary>
/// <param name="Outside">
/// Its cell for a token with no entity. <c>O</c>, <c>_</c> and <c>-</c> are read as that in any file.
/// </param>
internal sealed record TagDialect(TagShape Shape, string Outside = "O")
{
    public const string Joiners = "+|,;";
    private const string Prefixes = "BIESLUM";

    public static TagDialect Usual { get; } = new(TagShape.Prefixed);

    public char Hyphen { get; init; } = '-';
    public char Joiner { get; init; } = '+';
    public bool IsLowerCase { get; init; }

    /// <summary>Cells hold as many tags as the token has, and the outermost stands last.</summary>
    public bool IsOuterLast { get; init; }

    /// <summary>The tag that each number stands for, if the cells are numbers.</summary>
    public IReadOnlyDictionary<string, string>? Names { get; init; }

    /// <summary>Whether its tags could hardly be anything else, as a column of bare types or numbers could.</summary>
    public bool IsUnmistakable => Shape is TagShape.Prefixed or TagShape.Suffixed && Names is null;

    /// <summary>The tags of a cell by level: one, or several as in <c>B-LOC+I-ORG</c>.</summary>
    /// <returns>Null if the cell is no tag.</returns>
    public RowTag[]? Parse(string cell)
    {
        if (Names is not null)
        {
            if (!Names.TryGetValue(cell, out var name)) return null;
            cell = name;
        }

        var parts = cell.AsSpan().ContainsAny(Joiners) ? cell.Split([.. Joiners], StringSplitOptions.TrimEntries) : [];
        if (parts.Length > 1 && parts.Length <= Limits.NestingDepth && IsUnmistakable)
        {
            var tags = parts.Select(ParseOne).OfType<RowTag>().ToArray();
            if (IsOuterLast) Array.Reverse(tags);
            if (tags.Length == parts.Length && !parts.Contains("")) return tags;
        }

        return ParseOne(cell) is { } only ? [only] : null;
    }

    /// <returns>Null if the file has no spelling for it.</returns>
    public string? Spell(RowTag tag)
    {
        var prefix = IsLowerCase ? char.ToLowerInvariant(tag.Prefix) : tag.Prefix;
        var spelt = tag.IsOutside ? Outside : Shape switch
        {
            TagShape.Prefixed => $"{prefix}{Hyphen}{tag.Type}",
            TagShape.Suffixed => $"{tag.Type}{Hyphen}{prefix}",
            TagShape.TypeOnly => tag.Type,
            _ => tag.Type == TypeNames.Unnamed ? $"{prefix}" : null,
        };
        return Names is null ? spelt : Names.FirstOrDefault(pair => pair.Value == spelt).Key;
    }

    /// <summary>Where a written tag shows its type. It is the whole tag where that shows none.</summary>
    public FileRange TypeIn(FileRange tag) => !IsUnmistakable ? tag
        : Shape == TagShape.Prefixed ? tag with { Start = tag.Start + 2 }
        : tag with { End = tag.End - 2 };

    private RowTag? ParseOne(string text)
    {
        if (text is "O" or "_" or "-" || text == Outside) return RowTag.Outside;
        return (Shape, text) switch
        {
            (TagShape.Prefixed, [var prefix, '-' or '_', .. var type]) => Tag(prefix, type),
            (TagShape.Suffixed, [.. var type, '-' or '_', var prefix]) => Tag(prefix, type),
            (TagShape.PrefixOnly, [var prefix]) => Tag(prefix, TypeNames.Unnamed),
            (TagShape.TypeOnly, [var first, ..] and not ("o" or ['B' or 'I', '-', ..])) when char.IsLetter(first) =>
                Tag('I', text),
            _ => null,
        };
    }

    private RowTag? Tag(char prefix, string type)
    {
        if (IsLowerCase) prefix = char.ToUpperInvariant(prefix);
        if (type == "O" || (IsLowerCase && type == "o")) return RowTag.PrefixedOutside;
        // A type may hold spaces, but the tags of a whole sentence are no type.
        if (type.Split(' ').Skip(1).Any(word => word is "O" or ['B' or 'I', '-', ..])) return null;
        return Prefixes.Contains(prefix) && type is [var first, ..] && char.IsLetterOrDigit(first) ? new(prefix, type) : null;
    }
}
