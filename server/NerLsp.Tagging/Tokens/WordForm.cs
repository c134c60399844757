using System.Globalization;
using System.Text;
using NerLsp.Corpus.Text;

namespace NerLsp.Tagging.Tokens;

/// <summary>One spelling for the many ways of typing a token. Only the model sees it; files keep theirs.</summary>
internal static class WordForm
{
    private const int MaxLength = 64;

    public static string Of(ReadOnlySpan<char> token)
    {
        if (Ascii.IsValid(token) && token.Length <= MaxLength) return token is "`" ? "'" : token.ToString();
        Span<char> form = stackalloc char[MaxLength];
        var length = 0;
        foreach (var written in token)
        {
            var character = Usual(written);
            if (char.GetUnicodeCategory(character) == UnicodeCategory.Format) continue;
            if (length > 0 && Accents.Add(form[length - 1], character) is { } composed) form[length - 1] = composed;
            else if (length < MaxLength) form[length++] = character;
        }

        MoveToneToFirstVowel(form[..length]);
        return length > 0 ? form[..length].ToString() : "\uFFFD";
    }

    private static char Usual(char character) => character switch
    {
        'Ð' => 'Đ',
        'ð' => 'đ',
        '\u0340' => '\u0300',
        '\u0341' => '\u0301',
        '“' or '”' or '„' or '«' or '»' => '"',
        '‘' or '’' or '‚' or '´' => '\'',
        '‐' or '‑' or '–' or '—' or '−' => '-',
        >= '！' and <= '～' => (char)(character - '！' + '!'),
        _ => character,
    };

    /// <summary>Vietnamese is written both <c>hoà</c> and <c>hòa</c>, <c>thuỷ</c> and <c>thủy</c>.</summary>
    private static void MoveToneToFirstVowel(Span<char> word)
    {
        if (word.Length < 2) return;
        var (last, tone) = Accents.Split(word[^1]);
        var isTone = tone is '\u0300' or '\u0301' or '\u0303' or '\u0309' or '\u0323';
        var isOpenPair = (char.ToLowerInvariant(word[^2]), char.ToLowerInvariant(last)) is ('o', 'a' or 'e') or ('u', 'y');
        if (isTone && isOpenPair && word is not [.., 'q' or 'Q', _, _] && Accents.Add(word[^2], tone) is { } first)
            (word[^2], word[^1]) = (first, last);
    }
}
