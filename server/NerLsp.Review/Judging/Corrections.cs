using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Judging;

/// <summary>Lists the corrections that would bring a sentence's tags closer to what the model sees.</summary>
internal static class Corrections
{
    // A likely slip need not lead to the model's first choice, so its runners-up are tried too.
    private const float SmallestMarginal = 0.02f;

    /// <param name="given">The annotation, in reading order.</param>
    /// <param name="doubted">Those of its mentions that may change.</param>
    public static IEnumerable<Correction> For(Reading reading, IReadOnlyList<Mention> given, IReadOnlyList<Mention> doubted)
    {
        var absent = reading.Best.Except(given).ToList();
        var insertable = absent.FindAll(mention => Correction.Fits(mention, given));
        foreach (var mention in doubted) yield return new(CorrectionKind.Unwrap, [mention], []);

        var runnersUp = reading.Candidates.TakeWhile(candidate => candidate.Marginal >= SmallestMarginal)
            .Select(candidate => candidate.Mention);
        foreach (var target in absent.Union(runnersUp.Except(given)))
        {
            // A name with no tags at all is one mistake, however many tags belong inside it.
            if (Correction.Fits(target, given) && !insertable.Exists(outer => IsInside(target, outer)))
                yield return new(CorrectionKind.Insert, [], [target, .. insertable.Where(inner => IsInside(inner, target))]);

            foreach (var mention in doubted)
            {
                if (mention.Tokens == target.Tokens) yield return new(CorrectionKind.Retype, [mention], [target]);
                else if (mention.Tokens.Overlaps(target.Tokens))
                    yield return new(
                        mention.Type == target.Type ? CorrectionKind.Move : CorrectionKind.Rewrite, [mention], [target]);
            }
        }

        foreach (var rewrite in Rewrites(doubted, absent)) yield return rewrite;
    }

    private static bool IsInside(Mention inner, Mention outer) =>
        outer.Tokens.Contains(inner.Tokens) && outer.Tokens != inner.Tokens;

    /// <summary>Each stretch where several tags differ from the model's best, replaced as a whole.</summary>
    private static IEnumerable<Correction> Rewrites(IReadOnlyList<Mention> doubted, List<Mention> absent)
    {
        var differing = doubted.Concat(absent).OrderBy(mention => mention.Start).ToList();
        for (int first = 0, next; first < differing.Count; first = next)
        {
            var start = differing[first].Start;
            var end = differing[first].End;
            for (next = first + 1; next < differing.Count && differing[next].Start < end; next++)
                end = Math.Max(end, differing[next].End);
            if (next - first < 3) continue;
            var removed = doubted.Where(mention => start <= mention.Start && mention.End <= end).ToArray();
            var added = absent.Where(mention => start <= mention.Start && mention.End <= end).ToArray();
            var differsOnlyInTypes = removed.Select(mention => mention.Tokens)
                .SequenceEqual(added.Select(mention => mention.Tokens));
            if (removed.Length > 0 && added.Length > 0 && !differsOnlyInTypes)
                yield return new(CorrectionKind.Rewrite, removed, added);
        }
    }
}
