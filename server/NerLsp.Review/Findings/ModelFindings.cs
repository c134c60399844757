using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Review.Profiles;
using NerLsp.Review.Ranking;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Findings;

/// <summary>Makes findings of the candidates that are likely enough, that the file can hold, and that nobody dismissed.</summary>
/// <param name="file">The findings' ranges count in it. It may be a section.</param>
/// <param name="counts">Those of the whole file and its corpus.</param>
internal sealed class ModelFindings(AnnotatedFile file, TagCounts counts, ReviewOptions options)
{
    /// <summary>Those that the config has switched off are included.</summary>
    public IEnumerable<Finding> InSentences(Passage passage, JudgedPassage judged, IEnumerable<int> numbers)
    {
        var findings = AllIn(passage, judged, numbers);
        return judged.Reading.Judge.Ranker is null
            ? findings
            : findings.GroupBy(finding => finding.Sentence).SelectMany(OnePerPlace);
    }

    /// <summary>
    /// A ranker doubts every tag of a nest, and one mistake casts doubt on them all. The surest speaks for the place.
    /// </summary>
    private static List<Finding> OnePerPlace(IEnumerable<Finding> inSentence)
    {
        // Above this a finding is likely a mistake of its own.
        const double likely = 0.5;
        var standing = new List<Finding>();
        foreach (var finding in inSentence.OrderByDescending(finding => finding.Confidence))
        {
            if (finding.UntaughtConfidence >= likely || !standing.Exists(surer => surer.Place.Span.Overlaps(finding.Place.Span)))
                standing.Add(finding);
        }
        return standing;
    }

    private IEnumerable<Finding> AllIn(Passage passage, JudgedPassage judged, IEnumerable<int> numbers)
    {
        var reading = judged.Reading;
        var conventions = judged.IsAnnotated ? options.Survey?.Against(reading.Model) : null;
        foreach (var (number, proposed) in numbers.SelectMany(judged.CandidatesIn, (number, candidate) => (number, candidate)))
        {
            var doubt = judged.DoubtOf(proposed, number);
            var untaught = reading.Judge.Ranker is null
                ? ByCalibration(doubt, judged.IsAnnotated, conventions)
                : ByRanker(doubt, judged.ChanceOfUnannotated(number));
            var confidence = options.Teaching?.Adjust(doubt, untaught) ?? untaught;
            if (confidence < options.MinConfidence) continue;

            var sentence = reading.Sentences[number];
            var changes = new CorrectionChanges(passage, reading, sentence);
            if (Writable(proposed, changes, doubt.Sentence) is not var (candidate, change)) continue;
            if (options.Dismissed is { Count: > 0 } dismissed
                && dismissed.Contains(FindingDecisions.DismissalOf(candidate.Correction, sentence, reading)))
                continue;

            var place = change.Subject?.Place ?? new(passage, change.Placed[0].Span);
            var kind = candidate.IsInconsistency ? FindingKind.InconsistentEntity : KindOf(change);
            var alternatives = candidate.Alternatives.Where(other => !NestsInAFlatCorpus(other, doubt.Sentence));
            var isForeign = judged.IsAnnotated && BringsAForeignType(candidate.Correction, reading);
            var severity = options.SeverityOf(kind, kind.Severity);
            yield return new(kind, file.Locate(place), place, confidence)
            {
                Severity = severity != Severity.Off && (isForeign || !judged.IsAnnotated) ? Severity.Hint : severity,
                UntaughtConfidence = untaught,
                Changes = [change, .. alternatives.Select(changes.Of)],
                Candidate = candidate,
                Sentence = number,
                IsForeign = isForeign,
            };
        }
    }

    private static FindingKind KindOf(AnnotationChange change)
    {
        if (change.Subject is not { } entity) return FindingKind.MissingEntity;
        if (change.Placed is not [var first, ..]) return FindingKind.SpuriousEntity;
        return first.Span == entity.Span && first.NewType is not null ? FindingKind.WrongType : FindingKind.WrongBoundary;
    }

    private static double ByCalibration(Doubt doubt, bool isAnnotated, Conventions? conventions)
    {
        // Where nobody has tagged anything there is no annotator to trust, only the model.
        if (!isAnnotated && !doubt.Candidate.IsInconsistency) return doubt.EntityProbability;
        return conventions?.Adjust(doubt.Candidate) ?? doubt.Candidate.Confidence;
    }

    private static double ByRanker(Doubt doubt, double chanceOfUnannotated) => chanceOfUnannotated > 0
        ? Math.Max(doubt.Candidate.Confidence, chanceOfUnannotated * doubt.EntityProbability)
        : doubt.Candidate.Confidence;

    /// <summary>The candidate as it is, or else without the inner entities that a flat file or corpus has no room for.</summary>
    private (Candidate, AnnotationChange)? Writable(Candidate candidate, CorrectionChanges changes, JudgedSentence sentence)
    {
        var change = changes.Of(candidate.Correction);
        if (file.ObstacleTo(change) is null && !NestsInAFlatCorpus(candidate.Correction, sentence)) return (candidate, change);

        var (kind, removed, added) = candidate.Correction;
        var outermost = Array.FindAll(
            added, mention => !added.Any(other => other != mention && other.Tokens.Contains(mention.Tokens)));
        if (outermost.Length == 0 || outermost.Length == added.Length) return null;
        return Writable(candidate with { Correction = new(kind, removed, outermost) }, changes, sentence);
    }

    private bool NestsInAFlatCorpus(Correction correction, JudgedSentence sentence) =>
        correction.Nests(sentence.Tags.Mentions) && counts.SpeakAgainstNesting();

    /// <summary>A model trained on the user's data has the user's types.</summary>
    private bool BringsAForeignType(Correction correction, PassageReading reading) =>
        ModelStore.ShippedNames.Contains(reading.Model.Name)
        && !file.Types.IsDeclared
        && correction.Added.Any(added => counts.SpeakAgainst(reading.Judge.Types.Keys[added.Type]));
}
