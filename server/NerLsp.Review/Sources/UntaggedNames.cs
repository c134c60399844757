using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Review.Profiles;
using NerLsp.Review.Signals;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Sources;

/// <summary>Words that may be a name with no tag: by either model, by their capitals, or by their other mentions.</summary>
internal static class UntaggedNames
{
    private const float SmallestOwnMarginal = 0.005f;
    private const float SmallestWitnessMarginal = 0.1f;

    // A word that stands outside tags this often, and never in one, is no name in this corpus.
    private const int UsesOfACommonWord = 8;

    public static IEnumerable<Mention> ByModels(SentenceView sentence)
    {
        var own = sentence.Model.Possible.Where(possible => possible.Marginal >= SmallestOwnMarginal);
        var witnessed = (sentence.Witness?.Possible ?? [])
            .Where(possible => possible.Marginal >= SmallestWitnessMarginal && sentence.TrustIn(possible.Mention.Type) > 0);
        return own.Concat(witnessed).Select(possible => possible.Mention);
    }

    public static IEnumerable<Mention> ByCapitals(SentenceView sentence)
    {
        for (int start = 1, end; start < sentence.Words.Length; start = end + 1)
        {
            end = start;
            while (sentence.IsCapitalized(end) && !sentence.IsTagged(end)) end++;
            if (end == start || (end == start + 1 && IsCommonWord(sentence.Words[start], sentence.Profile.Words))) continue;
            yield return new(start, end, LikeliestType(new(start, end), sentence));
        }
    }

    public static IEnumerable<Mention> ByOtherMentions(MentionJudge sentence)
    {
        var keys = sentence.Judge.Types.Keys;
        foreach (var others in sentence.Evidence.Contested.Where(others => others.AreOftenTagged))
        {
            var type = Enumerable.Range(0, keys.Count).MaxBy(type => others.As(keys[type]).Total);
            if (others.IsFairShare(others.As(keys[type]))) yield return new(others.Tokens.Start, others.Tokens.End, type);
        }
    }

    private static bool IsCommonWord(uint word, WordHabits habits) =>
        habits.Count(word, WordRole.Anywhere) >= UsesOfACommonWord && habits.Count(word, WordRole.Inside) == 0;

    private static int LikeliestType(TokenRange words, SentenceView sentence)
    {
        var guess = Array.Find(sentence.Model.Possible, possible => possible.Mention.Tokens.Overlaps(words));
        return guess.Marginal > 0 ? guess.Mention.Type : sentence.Profile.CommonestType;
    }
}
