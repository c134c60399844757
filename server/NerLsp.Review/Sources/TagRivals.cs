using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Review.Signals;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Sources;

/// <summary>Any tag may be wrong, so each gets the corrections that the models find least unlikely.</summary>
internal static class TagRivals
{
    private const int MostPerTag = 3;
    private const int MostTargetsPerModel = 5;

    // In log-odds, for a correction that a fully trusted witness is sure of.
    private const double WitnessBonus = 4;

    /// <summary>The best first.</summary>
    public static IEnumerable<Correction> Of(Mention tag, SentenceView sentence)
    {
        var targets = TargetsIn(sentence.Model).Union(sentence.Witness is { } witness ? TargetsIn(witness) : []);
        return targets.Select(target => Towards(target, tag, sentence))
            .Append(new(CorrectionKind.Unwrap, [tag], []))
            .Select(correction => (Correction: correction, Corrected: correction.ApplyTo(sentence.Tags)))
            .Where(option => option.Corrected is not null && !(sentence.Profile.IsFlat && option.Correction.Nests(sentence.Tags)))
            .OrderByDescending(
                option => sentence.Judged.Reading.ScoreOf(option.Corrected!) + BonusFor(option.Correction, sentence))
            .Take(MostPerTag)
            .Select(option => option.Correction);

        IEnumerable<Mention> TargetsIn(Opinion opinion) => opinion.Possible.Select(possible => possible.Mention)
            .Where(target => target.Type >= 0 && target.Tokens.Overlaps(tag.Tokens) && !sentence.Tags.Contains(target))
            .Take(MostTargetsPerModel);
    }

    private static Correction Towards(Mention target, Mention tag, SentenceView sentence)
    {
        if (target.Tokens == tag.Tokens) return new(CorrectionKind.Retype, [tag], [target]);

        // Without nesting, a longer name takes the place of all the tags in it.
        Mention[] removed = sentence.Profile.IsFlat
            ? [.. sentence.Tags.Where(other => other.Tokens.Overlaps(target.Tokens))]
            : [tag];
        return new(
            removed.Length == 1 && target.Type == tag.Type ? CorrectionKind.Move : CorrectionKind.Rewrite, removed, [target]);
    }

    private static double BonusFor(Correction correction, SentenceView sentence) =>
        correction.Added is [var added] && sentence.Witness is { } witness
            ? WitnessBonus * sentence.TrustIn(added.Type) * witness.Of(added)
            : 0;
}
