using System.Buffers;
using System.Collections.Frozen;
using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Tagging.Models;

/// <summary>Tells the languages that have a shipped model from each other and from the rest, by script and function words.</summary>
internal static class LanguageDetection
{
    /// <summary>The code for a language that is none of these.</summary>
    public const string Other = "und";

    private const int SampleLength = 3000;
    private const int SampledDocuments = 10;

    // With fewer words than this, finding no function word says nothing.
    private const int TellingLength = 12;

    private static readonly SearchValues<char> VietnameseLetters = SearchValues.Create("ăđơưĩũ");

    private static readonly FrozenDictionary<string, string> LanguageOfWord = new Dictionary<string, string>
    {
        ["vi"] = "và là có không cho các này tôi khi trong anh ông bà nói năm cua khong nhung duoc nguoi",
        ["de"] = "der die das und ist nicht ein eine mit von den dem für auf sich im zu auch wurde aus bei nach sie wird über zum zur hat wir ich sind",
        ["en"] = "the and of to that with for was are this have has from you it by be at on his her they were said will not my we she he who would",
        [Other] = "el los las del que una por para con le les est dans pour une du et il di che della het een van niet zijn yang dan dengan untuk tidak "
            + "ini ke och att är som på det og ikke não uma os się nie jest že je na ya wa kwa ve bir için ja ei oli și este az és",
    }.SelectMany(pair => pair.Value.Split(' '), (pair, word) => KeyValuePair.Create(word, pair.Key)).ToFrozenDictionary();

    /// <summary>The language of most of some documents.</summary>
    public static string? Of(IReadOnlyList<AnnotatedText> documents)
    {
        var sampled = documents.Where((_, index) => index % (1 + documents.Count / SampledDocuments) == 0).ToList();
        return Of(string.Join('\n', sampled.Select(document => document.Text[..Math.Min(SampleLength / sampled.Count, document.Text.Length)])));
    }

    /// <summary>The start of a file, which decides its language: room for the sample and its tags.</summary>
    public static ReadOnlySpan<char> HeadOf(string source) => source.AsSpan(0, Math.Min(source.Length, 8 * SampleLength));

    public static string? OfEnamex(string source) => Of(EnamexDocument.Parse(HeadOf(source).ToString()).Plain.Text);

    /// <returns>Null for a text too short to tell.</returns>
    public static string? Of(ReadOnlySpan<char> text)
    {
        text = text[..Math.Min(text.Length, SampleLength)];
        var (tokens, votes, words) = (new List<TextRange>(), new Dictionary<string, int>(), 0);
        Tokenizer.Split(text, tokens);
        foreach (var token in tokens)
        {
            if (!char.IsLetter(text[token.Start])) continue;
            words++;
            if (VoteOf(WordForm.Of(text[token.Start..token.End]).ToLowerInvariant()) is { } language) votes[language] = votes.GetValueOrDefault(language) + 1;
        }

        // Japanese has the characters of Chinese too, but never without its own.
        if (votes.TryGetValue("zh", out var characters) && 4 * votes.GetValueOrDefault(Other) > characters) return Other;
        var (best, count) = votes.OrderByDescending(pair => pair.Value).ThenBy(pair => pair.Key == Other).FirstOrDefault();
        return count > 0 && count * 14 >= words ? best : words < TellingLength ? null : Other;
    }

    private static string? VoteOf(string word)
    {
        if (word[0] is >= '\u3400' and <= '\u9FFF') return "zh";
        if (word.AsSpan().ContainsAny(VietnameseLetters) || word.AsSpan().ContainsAnyInRange('\u1EA0', '\u1EF9')) return word.Length <= 7 ? "vi" : Other;
        return word[0] is >= '\u0370' and not (>= '\u1E00' and <= '\u1EFF') ? Other : LanguageOfWord.GetValueOrDefault(word);
    }
}
