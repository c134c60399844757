namespace NerLsp.Tagging.Languages;

/// <summary>What some words say about their language: one of those with a shipped model, or another.</summary>
/// <param name="Small">
/// The votes of the words with no capital. Names travel between languages, so they have none at first.
/// </param>
internal readonly record struct LanguageSample(LanguageVotes Small, LanguageVotes All)
{
    /// <summary>The code for a language that has no shipped model.</summary>
    public const string Other = "und";

    // The shares of a text's words that must speak for a language. Related languages reach about half of these.
    private const double LeastVietnamese = 0.6;
    private const double LeastEnglishOrGerman = 0.22;

    // Japanese has the characters of Chinese too, but never many without one of its own.
    private const int MostIdeographsPerKana = 25;

    // With fewer lower-case words than this, the capitalised ones may be a heading and not names.
    private const int FewWords = 4;
    private const int OneSentence = 12;

    /// <summary>Null for a text that has only names and numbers.</summary>
    public string? Language
    {
        get
        {
            var (first, second) = Small.Words >= FewWords && 5 * Small.Words >= All.Words ? (Small, All) : (All, Small);
            return Winner(first) ?? Winner(second) ?? (Small.Words > 0 || All.Words >= OneSentence ? Other : null);
        }
    }

    public static LanguageSample operator +(LanguageSample left, LanguageSample right) =>
        new(left.Small + right.Small, left.All + right.All);

    /// <summary>One short sentence is often mistaken, so a text has the language around it unless its own is clear.</summary>
    /// <param name="usual">The language of the file or the corpus, if that is known.</param>
    public string? LanguageAmong(string? usual)
    {
        var own = Language;
        return usual is null || (own is not null && (own == usual || IsClearly(own, usual))) ? own : usual;
    }

    private bool IsClearly(string own, string usual)
    {
        if (own == Other) return Small.Words >= OneSentence && VotesFor(usual) < LeastShareFor(usual) / 3 * All.Words;

        // Many short words of other languages have the form of a Vietnamese syllable, and no vote speaks for "other".
        var least = own == "vi" || usual == Other ? FewWords : 1;
        var isAccidental = usual == "vi" && VotesFor(usual) < LeastVietnamese * All.Words;
        return VotesFor(own) >= least && (isAccidental || VotesFor(own) > 2 * VotesFor(usual));
    }

    private static double LeastShareFor(string language) => language is "en" or "de" ? LeastEnglishOrGerman : LeastVietnamese;

    private double VotesFor(string language) => language switch
    {
        "vi" => All.Vietnamese,
        "de" => All.German,
        "en" => All.English,
        "zh" => All.Ideographs,
        _ => All.Others + All.Kana,
    };

    private static string? Winner(LanguageVotes votes)
    {
        // A Chinese word has about two characters.
        var spelt = votes.Words - votes.Ideographs;
        if (votes.Ideographs > 0 && votes.Ideographs >= 2 * spelt)
            return votes.Kana * MostIdeographsPerKana > votes.Ideographs ? null : "zh";

        var (language, count) = votes.German > votes.English ? ("de", votes.German) : ("en", votes.English);
        if (votes.Vietnamese >= LeastVietnamese * spelt && votes.Vietnamese > count) return "vi";

        // In one sentence, the share of common words swings widely.
        var least = spelt <= OneSentence && votes.Others == 0 ? LeastEnglishOrGerman / 2 : LeastEnglishOrGerman;
        return count > 2 * votes.Others && count >= least * spelt ? language : null;
    }
}
