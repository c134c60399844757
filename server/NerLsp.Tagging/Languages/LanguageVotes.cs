using System.Buffers;
using NerLsp.Corpus.Text;

namespace NerLsp.Tagging.Languages;

/// <summary>
/// How many of some words speak for each language. A word that several languages have speaks for each, but for less.
/// </summary>
/// <param name="Others">Common words of other languages in the Latin script.</param>
internal readonly record struct LanguageVotes(
    int Words, double Vietnamese = 0, double English = 0, double German = 0, int Others = 0, int Ideographs = 0, int Kana = 0)
{
    // Single precision, so that its sums are exact and do not depend on their order.
    private const float Hint = 0.4f;

    private static readonly HashSet<string> EnglishWords = SetOf("""
        the and that with this have has from you it at his her they were said not my she he who would which but or there
        their been what when about up out can your our very just like get if how some any other only after first its than
        then into more over new good great best two one time people should could these those them us him does did where why
        because between during through thanks thank please yesterday today went years year being used most many much such
        here now know need well never before
        """);

    private static readonly HashSet<string> SharedEnglishWords = SetOf(
        "of to in is was for are be by on as we an do no so me all will also had");

    private static readonly HashSet<string> GermanWords = SetOf("""
        der das und ist nicht ein eine mit von dem für auf sich im zu auch wurde aus bei nach sie wird über zum zur hat wir
        ich sind einen einer einem eines werden wurden waren haben hatte oder aber noch nur wie vor bis durch sein seine
        seiner ihre ihr kein keine schon sehr mehr dass wenn vom beim gegen unter seit zwischen diese dieser dieses kann
        soll dann dort heute gestern zwei mich nichts jedoch ohne dabei damit konnte können wäre viel immer wieder sowie
        bereits ihm ihn uns weil ganz jahr jahren
        """);

    private static readonly HashSet<string> SharedGermanWords = SetOf(
        "die den des er es am an in um war was als so also will hier man");

    private static readonly HashSet<string> OtherWords = SetOf("""
        el los las del que una por para con le les est dans pour une du et il di che della het een van niet zijn yang dan
        dengan untuk tidak ini ke och att är som på det og ikke não uma os się nie jest že je na ya wa kwa ve bir için ja ei
        oli și este az és de en la se dat hij hy ook voor op te ang ng sa
        """);

    private static readonly string[] EnglishEndings = ["ing", "ed", "ly", "ness", "ght", "ous", "ship", "ful"];
    private static readonly string[] GermanEndings =
        ["ung", "ungen", "keit", "heit", "lich", "liche", "ische", "ischen", "chte", "schaft"];

    private static readonly HashSet<string> Onsets = SetOf(
        "b c ch d đ g gh h k kh l m n ng ngh nh p ph q r s t th tr v x", orNone: true);
    private static readonly HashSet<string> Codas = SetOf("c ch m n ng nh p t", orNone: true);
    private static readonly SearchValues<char> Vowels = SearchValues.Create("aeiouy");

    public static LanguageVotes operator +(LanguageVotes left, LanguageVotes right) => new(
        left.Words + right.Words,
        left.Vietnamese + right.Vietnamese,
        left.English + right.English,
        left.German + right.German,
        left.Others + right.Others,
        left.Ideographs + right.Ideographs,
        left.Kana + right.Kana);

    /// <param name="word">Composed, and in lower case.</param>
    public static LanguageVotes Of(string word)
    {
        if (word[0] is >= '\u3400' and <= '\u9FFF') return new(1, Ideographs: 1);
        if (word[0] is >= '\u3040' and <= '\u30FF') return new(1, Kana: 1);
        var english =
            EnglishWords.Contains(word) ? 1
            : SharedEnglishWords.Contains(word) || EndsIn(word, EnglishEndings) ? Hint
            : 0;
        var german = GermanWords.Contains(word) ? 1 : SharedGermanWords.Contains(word) || EndsIn(word, GermanEndings) ? Hint : 0;
        return new(
            1, VietnameseVote(word, isOtherwiseKnown: english + german > 0), english, german, OtherWords.Contains(word) ? 1 : 0);
    }

    /// <summary>Vietnamese is written in syllables of one strict form, with its accents or without.</summary>
    private static float VietnameseVote(string word, bool isOtherwiseKnown)
    {
        if (word.Length > 7 || word.AsSpan().ContainsAny('ä', 'ö', 'ü')) return 0;
        var bare = string.Create(word.Length, word, static (letters, accented) =>
        {
            for (var index = 0; index < letters.Length; index++) letters[index] = BaseOf(accented[index]);
        });
        var (first, last) = (bare.AsSpan().IndexOfAny(Vowels), bare.AsSpan().LastIndexOfAny(Vowels));
        var isSyllable = first >= 0 && last - first < 4 && !bare.AsSpan(first..last).ContainsAnyExcept(Vowels)
            && Onsets.Contains(bare[..first]) && Codas.Contains(bare[(last + 1)..]);
        return !isSyllable ? 0 : isOtherwiseKnown ? Hint : 1;
    }

    private static char BaseOf(char letter) => Accents.Split(letter) is (var bare, not '\0') ? BaseOf(bare) : letter;

    private static bool EndsIn(string word, string[] endings) =>
        word.Length > 5 && Array.Exists(endings, ending => word.EndsWith(ending, StringComparison.Ordinal));

    private static HashSet<string> SetOf(string words, bool orNone = false) =>
        [.. words.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries), .. orNone ? [""] : Array.Empty<string>()];
}
