namespace NerLsp.Corpus.Rows;

/// <summary>A token's tag at one level, in any scheme: IOB1, IOB2, BIOES, BILOU or BMES.</summary>
internal readonly record struct RowTag(char Prefix, string Type)
{
    public static readonly RowTag Outside = new('O', "");

    /// <summary><c>I-O</c>, which other tools take for a type.</summary>
    public static readonly RowTag PrefixedOutside = new('O', "O");

    public static readonly RowTag Unreadable = new('?', "");

    /// <summary>It is not known which tag is the token's, and a fault says so already.</summary>
    public static readonly RowTag Unassigned = new('?', "?");

    public bool IsOutside => Prefix is 'O' or '?';
    public bool IsUnknown => Prefix == '?';
    public bool AlwaysStarts => Prefix is 'B' or 'S' or 'U';
    public bool Ends => Prefix is 'E' or 'L' or 'S' or 'U';

    /// <summary>One rule reads every scheme: an entity also starts wherever its type is not already open.</summary>
    public bool Continues(RowTag before) =>
        !IsOutside && !AlwaysStarts && !before.IsOutside && !before.Ends && before.Type == Type;
}
