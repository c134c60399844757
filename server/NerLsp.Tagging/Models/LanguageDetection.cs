using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Tagging.Models;

/// <summary>Tells the languages that have a shipped model from each other and from the rest.</summary>
internal static class LanguageDetection
{
    /// <summary>The code for a language that is none of these.</summary>
    public const string Other = "und";

    private const int SampleLength = 3000;
    private const int SampledDocuments = 10;

    // The shares of a text's words that must speak for a language. Related languages reach about half of these.
    private const double LeastVietnamese = 0.6;
    private const double LeastEnglishOrGerman = 0.22;

    // Japanese has the characters of Chinese too, but never many without one of its own.
    private const int MostIdeographsPerKana = 25;

    // With fewer lower-case words than this, the capitalised ones may be a heading and not names.
    private const int FewWords = 4;
    private const int OneSentence = 12;

    /// <summary>The language of most of some documents.</summary>
    public static string? Of(IReadOnlyList<AnnotatedText> documents)
    {
        var sampled = documents.Where((_, index) => index % (1 + documents.Count / SampledDocuments) == 0).ToList();
        var length = SampleLength / Math.Max(1, sampled.Count);
        return Of(string.Join('\n', sampled.Select(document => document.Text[..Math.Min(length, document.Text.Length)])));
    }

    /// <summary>The start of a file, which decides its language: room for the sample and its tags.</summary>
    public static ReadOnlySpan<char> HeadOf(string source) => source.AsSpan(0, Math.Min(source.Length, 8 * SampleLength));

    public static string? OfEnamex(string source) => Of(EnamexDocument.Parse(HeadOf(source).ToString()).Plain.Text);

    /// <returns>Null for a text that has only names and numbers.</returns>
    public static string? Of(ReadOnlySpan<char> text)
    {
        text = text[..Math.Min(text.Length, SampleLength)];
        var (tokens, small, all) = (new List<TextRange>(), new LanguageVotes(), new LanguageVotes());
        Tokenizer.Split(text, tokens);
        foreach (var token in tokens)
        {
            // A lone letter is as often an initial, an ending or a symbol as a word.
            if (!char.IsLetter(text[token.Start]) || (token.Length == 1 && char.IsAscii(text[token.Start]))) continue;
            var votes = LanguageVotes.Of(WordForm.Of(text[token.Start..token.End]).ToLowerInvariant());
            all += votes;

            // Names travel between languages, so they have no vote at first.
            if (!char.IsUpper(text[token.Start])) small += votes;
        }

        var (first, second) = small.Words >= FewWords && 5 * small.Words >= all.Words ? (small, all) : (all, small);
        return Winner(first) ?? Winner(second) ?? (small.Words > 0 || all.Words >= OneSentence ? Other : null);
    }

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
