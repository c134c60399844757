using System.Text.RegularExpressions;

namespace NerLsp.Tagging.Words;

/// <summary>The word-shape tests of Minh 2018, table 2, with its abbreviations.</summary>
[Flags]
internal enum ShapeFlags
{
    MixedCase = 1 << 0, // mix
    Acronym = 1 << 1, // acr
    EndsInDigits = 1 << 2, // ed
    HasHyphen = 1 << 3, // hyp
    Date = 1 << 4, // da
    Name = 1 << 5, // na
    Code = 1 << 6, // co
    Weight = 1 << 7, // wei
    TwoDigits = 1 << 8, // 2d
    FourDigits = 1 << 9, // 4d
    DigitsAndLetters = 1 << 10, // d&a
    DigitsAndHyphen = 1 << 11, // d&-
    DigitsAndSlash = 1 << 12, // d&/
    DigitsAndComma = 1 << 13, // d&,
    DigitsAndPeriod = 1 << 14, // d&.
    CapitalAndPeriod = 1 << 15, // up
    InitialCapital = 1 << 16, // iu
    AllCapitals = 1 << 17, // au
    AllLowerCase = 1 << 18, // al
    AllDigits = 1 << 19, // ad
    AllSymbols = 1 << 20, // ao
    HasCapital = 1 << 21, // cu
    HasLowerCase = 1 << 22, // cl
    HasLetter = 1 << 23, // ca
    HasDigit = 1 << 24, // cd
    HasSymbol = 1 << 25, // cs
}

/// <summary>How a token is spelt, apart from which letters it has.</summary>
/// <param name="Pattern">U, L, X and D for a capital, a small letter, a letter with no case and a digit; symbols stay.</param>
internal readonly partial record struct WordShape(string Pattern, ShapeFlags Flags)
{
    public const int FlagCount = 26;

    private const ShapeFlags Categories = ShapeFlags.MixedCase | ShapeFlags.Date | ShapeFlags.Name | ShapeFlags.AllCapitals
        | ShapeFlags.AllLowerCase | ShapeFlags.AllDigits | ShapeFlags.AllSymbols | ShapeFlags.DigitsAndLetters;

    public string ShortPattern { get; } = Squeeze(Pattern);

    public ShapeFlags Category => Flags & Categories;

    public static WordShape Of(string form) => new(PatternOf(form), FlagsOf(form, PatternOf(form)));

    /// <summary>For a word with no digit, this alone decides the shape.</summary>
    public static string PatternOf(string form) => string.Create(form.Length, form, (symbols, word) =>
    {
        for (var index = 0; index < word.Length; index++) symbols[index] = SymbolFor(word[index]);
    });

    private static char SymbolFor(char character) =>
        char.IsUpper(character) ? 'U'
        : char.IsLower(character) ? 'L'
        : char.IsDigit(character) ? 'D'
        : char.IsLetter(character) ? 'X'
        : character;

    private static string Squeeze(string pattern)
    {
        Span<char> squeezed = stackalloc char[pattern.Length];
        var length = 0;
        foreach (var symbol in pattern)
            if (length == 0 || squeezed[length - 1] != symbol) squeezed[length++] = symbol;
        return squeezed[..length].ToString();
    }

    private static ShapeFlags FlagsOf(string form, string pattern)
    {
        var runs = Squeeze(pattern);
        bool capital = runs.Contains('U'), small = runs.Contains('L'), digit = runs.Contains('D');
        var letter = capital || small || runs.Contains('X');
        var isName =
            runs.Split(' ').All(syllable => syllable is "UL" or "U")
            && small
            && !pattern.Contains("UU", StringComparison.Ordinal);
        ReadOnlySpan<(ShapeFlags Flag, bool Holds)> tests =
        [
            (ShapeFlags.MixedCase, runs.Contains("LU", StringComparison.Ordinal)),
            (ShapeFlags.Acronym, runs.StartsWith("U.", StringComparison.Ordinal) || pattern == "U"),
            (ShapeFlags.EndsInDigits, runs is ['U' or 'L', .., 'D']),
            (ShapeFlags.HasHyphen, runs.Contains('-')),
            (ShapeFlags.Date, digit && DatePattern().IsMatch(pattern)),
            (ShapeFlags.Name, isName),
            (ShapeFlags.Code, runs == "DU"),
            (ShapeFlags.Weight, runs is ['D', .., 'L'] && WeightPattern().IsMatch(form)),
            (ShapeFlags.TwoDigits, pattern == "DD"),
            (ShapeFlags.FourDigits, pattern == "DDDD"),
            (ShapeFlags.DigitsAndLetters, digit && letter),
            (ShapeFlags.DigitsAndHyphen, digit && runs.Contains('-')),
            (ShapeFlags.DigitsAndSlash, digit && runs.Contains('/')),
            (ShapeFlags.DigitsAndComma, digit && runs.Contains(',')),
            (ShapeFlags.DigitsAndPeriod, digit && runs.Contains('.')),
            (ShapeFlags.CapitalAndPeriod, runs.Contains("U.", StringComparison.Ordinal)),
            (ShapeFlags.InitialCapital, runs is ['U', ..]),
            (ShapeFlags.AllCapitals, runs == "U"),
            (ShapeFlags.AllLowerCase, small && !runs.AsSpan().ContainsAnyExcept('L', ' ')),
            (ShapeFlags.AllDigits, runs == "D"),
            (ShapeFlags.AllSymbols, !letter && !digit),
            (ShapeFlags.HasCapital, capital),
            (ShapeFlags.HasLowerCase, small),
            (ShapeFlags.HasLetter, letter),
            (ShapeFlags.HasDigit, digit),
            (ShapeFlags.HasSymbol, runs.Any(symbol => symbol is not ('U' or 'L' or 'X' or 'D' or ' '))),
        ];
        ShapeFlags flags = 0;
        foreach (var (flag, holds) in tests) flags |= holds ? flag : 0;
        return flags;
    }

    [GeneratedRegex("^DD?([-/]DD?)?[-/]D(D|DDD)?$")]
    private static partial Regex DatePattern();

    [GeneratedRegex(@"^[\d.,]+(k|m)?g$")]
    private static partial Regex WeightPattern();
}
