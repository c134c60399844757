namespace NerLsp.Corpus.Text;

/// <summary>A half-open range. Each unit has a type of its own, so that the compiler stops a mix-up.</summary>
internal interface IRange<TSelf>
    where TSelf : struct, IRange<TSelf>
{
    int Start { get; }

    int End { get; }

    static abstract TSelf Between(int start, int end);
}

/// <summary>A range that counts UTF-16 units, and so can be cut from a string.</summary>
internal interface ICharacterRange<TSelf> : IRange<TSelf>
    where TSelf : struct, ICharacterRange<TSelf>;

/// <summary>Characters of a file as it is written, markup included.</summary>
internal readonly record struct FileRange(int Start, int End) : ICharacterRange<FileRange>
{
    public static FileRange Between(int start, int end) => new(start, end);

    public static FileRange At(int offset) => new(offset, offset);
}

/// <summary>Characters of plain text.</summary>
internal readonly record struct TextRange(int Start, int End) : ICharacterRange<TextRange>
{
    public static TextRange Between(int start, int end) => new(start, end);

    public static TextRange At(int offset) => new(offset, offset);
}

/// <summary>Tokens of a sentence.</summary>
internal readonly record struct TokenRange(int Start, int End) : IRange<TokenRange>
{
    public static TokenRange Between(int start, int end) => new(start, end);
}
