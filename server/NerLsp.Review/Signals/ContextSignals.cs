using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Signals;

/// <summary>What stands around the words.</summary>
internal static class ContextSignals
{
    public static Signal[] All { get; } =
    [
        Signal.Flag("context.tagBeside", site => site.Sentence.Tags.Exists(tag => IsBeside(site, tag))),
        Signal.Flag(
            "context.sameTypeBeside", site =>
                site.Sentence.Tags.Exists(tag => IsBeside(site, tag) && tag.Type == site.Subject.Type)),
        Signal.Flag(
            "context.nested", site => site.Sentence.Tags.Exists(tag => tag != site.Subject && tag.Tokens.Overlaps(site.Tokens))),
        Signal.Flag("context.capitalBefore", site => site.First > 1 && IsFreeCapital(site, site.First - 1)),
        Signal.Flag("context.capitalAfter", site => IsFreeCapital(site, site.Last + 1)),
        Signal.Flag("context.noOtherTag", site => site.Sentence.Tags.TrueForAll(tag => tag == site.Subject)),
        new("context.tags", site => Signal.Damped(site.Sentence.Tags.Count)),
        new("context.otherWrong", site => SurestOtherDoubt(site, isInsertion: false)),
        new("context.otherMissing", site => SurestOtherDoubt(site, isInsertion: true)),
    ];

    /// <summary>Mistakes come together, as in a list that was tagged in one go.</summary>
    private static double SurestOtherDoubt(Site site, bool isInsertion) => site.Sentence.Judged.Candidates
        .Where(other => other.Correction.Kind == CorrectionKind.Insert == isInsertion)
        .Where(other => !other.Correction.Tokens.Overlaps(site.Tokens))
        .Select(other => other.Confidence)
        .DefaultIfEmpty()
        .Max();

    private static bool IsBeside(Site site, Mention tag) => tag.End == site.First || tag.Start == site.Last + 1;

    private static bool IsFreeCapital(Site site, int token) =>
        site.Sentence.IsCapitalized(token) && !site.Sentence.IsTagged(token);
}
