using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Ranking;

/// <summary>Of the candidates for one place the surest stands, and the others become its further fixes.</summary>
internal static class Rivals
{
    private const int MostAlternatives = 2;

    public static List<Candidate> Resolve(IEnumerable<Candidate> candidates)
    {
        var standing = new List<Candidate>();
        foreach (var candidate in candidates.OrderByDescending(candidate => candidate.Confidence))
        {
            var index = standing.FindIndex(other => AreRivals(other.Correction, candidate.Correction));
            if (index < 0) standing.Add(candidate);
            else if (standing[index] is { Alternatives.Count: < MostAlternatives } winner
                && !Offers(winner, candidate.Correction))
                standing[index] = winner with { Alternatives = [.. winner.Alternatives, candidate.Correction] };
        }

        return standing;
    }

    public static bool Offers(Candidate candidate, Correction correction) => candidate.Alternatives.Prepend(candidate.Correction)
        .Any(other => other.Includes(correction) && correction.Includes(other));

    private static bool AreRivals(Correction left, Correction right)
    {
        if (left.ChangesATag && right.ChangesATag) return left.Removed.Any(right.Removed.Contains);
        return left.Added.Any(added => right.Added.Any(other => other.Tokens.Overlaps(added.Tokens)));
    }
}
