namespace NerLsp.Corpus.Conll;

/// <summary>A tag of any scheme: IOB1, IOB2, BIOES, BILOU or BMES.</summary>
internal readonly record struct ConllTag(char Prefix, string Type)
{
    public static readonly ConllTag Outside = new('O', "");

    public bool IsOutside => Prefix == 'O';

    public bool AlwaysStarts => Prefix is 'B' or 'S' or 'U';

    public bool Ends => Prefix is 'E' or 'L' or 'S' or 'U';

    /// <summary>The levels of a field, outermost first: one, or several for a joint tag such as <c>B-LOC+I-ORG</c>.</summary>
    /// <returns>Null if the field is no tag.</returns>
    public static ConllTag[]? Parse(string field)
    {
        var parts = field.Split('+', '|');
        var tags = new ConllTag[parts.Length];
        for (var index = 0; index < parts.Length; index++)
        {
            if (ParseOne(parts[^(index + 1)]) is not { } tag)
                return parts.Length > 1 && ParseOne(field) is { } whole ? [whole] : null;
            tags[index] = tag;
        }

        return tags;
    }

    private static ConllTag? ParseOne(string text) => text switch
    {
        "O" or [_, '-', 'O'] => Outside,
        [('B' or 'I' or 'E' or 'S' or 'L' or 'U' or 'M') and var prefix, '-' or '_', var first, ..]
            when char.IsLetterOrDigit(first) => new(prefix, text[2..]),
        _ => null,
    };
}
