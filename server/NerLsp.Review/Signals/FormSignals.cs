using System.Globalization;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Signals;

/// <summary>What the words look like.</summary>
internal static class FormSignals
{
    public static Signal[] All { get; } =
    [
        new("form.length", site => Math.Log(site.Tokens.Length)),
        Signal.Flag(
            "form.capitalized", site => site.Sentence.IsCapitalized(site.First) && site.Sentence.IsCapitalized(site.Last)),
        Signal.Flag("form.startsLowerCase", site => char.IsLower(site.Sentence.TextOf(site.First)[0])),
        Signal.Flag("form.endsLowerCase", site => char.IsLower(site.Sentence.TextOf(site.Last)[0])),
        Signal.Flag("form.startsSentence", site => site.First == 0),
        Signal.Flag("form.acronym", site => TextOf(site).Length > 1 && TextOf(site).All(char.IsUpper)),
        Signal.Flag("form.digit", site => TextOf(site).Any(char.IsDigit)),
        Signal.Flag("form.startsWithPunctuation", site => char.IsPunctuation(TextOf(site)[0])),
        Signal.Flag("form.endsWithPunctuation", site => char.IsPunctuation(TextOf(site)[^1])),
        Signal.Flag("form.holdsPunctuation", site => TextOf(site).Skip(1).SkipLast(1).Any(char.IsPunctuation)),
        Signal.Flag("form.openBracket", site =>
            Count(site, UnicodeCategory.OpenPunctuation) != Count(site, UnicodeCategory.ClosePunctuation)),
    ];

    private static string TextOf(Site site) => site.Sentence.TextOf(site.Tokens).ToString();

    private static int Count(Site site, UnicodeCategory category) =>
        TextOf(site).Count(character => char.GetUnicodeCategory(character) == category);
}
