using NerLsp.Corpus.Text;
using NerLsp.Review.Profiles;
using NerLsp.Tagging.Tokens;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Signals;

/// <summary>How each single word is tagged elsewhere. The place itself is taken out of each count.</summary>
internal static class WordSignals
{
    public static Signal[] All { get; } =
    [
        new("words.inside", site => TokensOf(site).Average(token => InsideShare(site, token))),
        new("words.outside", site => TokensOf(site).Average(token => OutsideShare(site, token))),
        new("words.firstOutside", site => OutsideShare(site, site.First)),
        new("words.lastOutside", site => OutsideShare(site, site.Last)),
        new("words.rarest", site => TokensOf(site).Min(token => Signal.Damped(OtherUses(site, token)))),
        new("words.alsoLowerCase", site => TokensOf(site).Average(token => LowerCaseShare(site, token))),
        new("words.neighbourInside", site =>
            Math.Max(FreeInsideShare(site, site.First - 1), FreeInsideShare(site, site.Last + 1))),
        new("words.joinedAcrossEdge", site => Math.Max(JoinedShare(site, site.First), JoinedShare(site, site.Last + 1))),
        new("words.usualStart", site => RoleShare(site, site.First, WordRole.First)),
        new("words.usualEnd", site => RoleShare(site, site.Last, WordRole.Last)),
        new("words.usualBefore", site => RoleShare(site, site.First - 1, WordRole.Before)),
        new("words.usualAfter", site => RoleShare(site, site.Last + 1, WordRole.After)),
        new("words.startOfOtherType", site => OtherTypeShare(site, site.First, WordRole.First)),
        new("words.endOfOtherType", site => OtherTypeShare(site, site.Last, WordRole.Last)),
    ];

    private static IEnumerable<int> TokensOf(Site site) => Enumerable.Range(site.First, site.Tokens.Length);

    private static int Count(Site site, int token, WordRole role, int type = WordHabits.AnyType) =>
        site.Sentence.Has(token) ? site.Sentence.Profile.Words.Count(site.Sentence.Words[token], role, type) : 0;

    private static int OtherUses(Site site, int token) => Count(site, token, WordRole.Anywhere) - 1;

    private static int OtherUsesInside(Site site, int token) =>
        Count(site, token, WordRole.Inside) - (site.Sentence.IsTagged(token) ? 1 : 0);

    private static int OtherUsesAs(Site site, int token, WordRole role, int type = WordHabits.AnyType) =>
        Count(site, token, role, type) - (site.Correction.ChangesATag ? 1 : 0);

    private static double InsideShare(Site site, int token) => Signal.Share(OtherUsesInside(site, token), OtherUses(site, token));

    private static double OutsideShare(Site site, int token) =>
        Signal.Share(OtherUses(site, token) - OtherUsesInside(site, token), OtherUses(site, token));

    private static double FreeInsideShare(Site site, int token) => site.Sentence.IsTagged(token) ? 0 : InsideShare(site, token);

    private static double RoleShare(Site site, int token, WordRole role) =>
        Signal.Share(OtherUsesAs(site, token, role, site.Subject.Type), OtherUses(site, token));

    private static double OtherTypeShare(Site site, int token, WordRole role)
    {
        var all = OtherUsesAs(site, token, role);
        return Signal.Share(all - OtherUsesAs(site, token, role, site.Subject.Type), all);
    }

    /// <summary>How often one tag holds a token and the one before it.</summary>
    private static double JoinedShare(Site site, int token)
    {
        var sentence = site.Sentence;
        if (!sentence.Has(token - 1) || !sentence.Has(token)) return 0;
        if (sentence.Tags.Exists(tag => tag.Start < token && token < tag.End)) return 0;

        var habits = sentence.Profile.Words;
        return Signal.Share(
            habits.CountPair(sentence.Words[token - 1], sentence.Words[token], WordRole.Inside),
            habits.CountPair(sentence.Words[token - 1], sentence.Words[token], WordRole.Anywhere) - 1);
    }

    private static double LowerCaseShare(Site site, int token)
    {
        if (!site.Sentence.IsCapitalized(token)) return 0;
        var lower = (uint)Hashing.Of(WordForm.Of(site.Sentence.TextOf(token)).ToLowerInvariant());
        var uses = site.Sentence.Profile.Words.Count(lower, WordRole.Anywhere);
        return Signal.Share(uses, uses + OtherUses(site, token));
    }
}
