using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Findings;

/// <summary>Makes findings of the candidates that are likely enough, that the file can hold, and that nobody dismissed.</summary>
internal sealed class ModelFindings(AnnotatedFile file, ReviewOptions options, Func<Place, double>? secondOpinion)
{
    private TagCounts? _counts;

    public IEnumerable<Finding> In(Passage passage, JudgedPassage judged)
    {
        var reading = judged.Reading;
        foreach (var (number, proposed) in new DocumentJudge(judged.Sentences, reading.Judge, judged.Evidence).Candidates())
        {
            var sentence = reading.Sentences[number];
            var confidence = ConfidenceOf(proposed, passage, reading, sentence);
            if (confidence < options.MinConfidence) continue;

            var changes = new CorrectionChanges(passage, reading, sentence);
            if (Writable(proposed, changes) is not var (candidate, change)) continue;
            if (options.Dismissed is { Count: > 0 } dismissed
                && dismissed.Contains(FindingDecisions.DismissalOf(candidate.Correction, sentence, reading)))
                continue;

            var place = change.Subject?.Place ?? new(passage, change.Placed[0].Span);
            yield return new(
                candidate.IsInconsistency ? FindingKind.InconsistentEntity : KindOf(change),
                file.Locate(place),
                place,
                confidence)
            {
                Changes = [change, .. candidate.Alternatives.Select(changes.Of)],
                Candidate = candidate,
                Sentence = number,
                IsForeign = passage.IsAnnotated && GoesAgainstTheCorpus(candidate.Correction, judged.Sentences[number], reading),
            };
        }
    }

    private static FindingKind KindOf(AnnotationChange change)
    {
        if (change.Subject is not { } entity) return FindingKind.MissingEntity;
        if (change.Placed is not [var first, ..]) return FindingKind.SpuriousEntity;
        return first.Span == entity.Span && first.NewType is not null ? FindingKind.WrongType : FindingKind.WrongBoundary;
    }

    private double ConfidenceOf(Candidate candidate, Passage passage, PassageReading reading, ReadSentence sentence)
    {
        // Where nobody has tagged anything there is no annotator to trust, only the model.
        var own = passage.IsAnnotated || candidate.IsInconsistency
            ? candidate.Confidence
            : reading.PredictionOf(sentence, candidate.Correction.Added[0]).Probability;
        return secondOpinion is null
            ? own
            : (own + secondOpinion(new(passage, sentence.SpanOf(candidate.Correction.Tokens)))) / 2;
    }

    /// <summary>The candidate as it is, or else without the inner entities that a flat file has no room for.</summary>
    private (Candidate, AnnotationChange)? Writable(Candidate candidate, CorrectionChanges changes)
    {
        var change = changes.Of(candidate.Correction);
        if (file.ObstacleTo(change) is null) return (candidate, change);

        var (kind, removed, added) = candidate.Correction;
        var outermost = Array.FindAll(
            added, mention => !added.Any(other => other != mention && other.Tokens.Contains(mention.Tokens)));
        if (outermost.Length == 0 || outermost.Length == added.Length) return null;
        return Writable(candidate with { Correction = new(kind, removed, outermost) }, changes);
    }

    /// <summary>Whether a correction would bring in a type or a nesting that the annotators seem not to use.</summary>
    private bool GoesAgainstTheCorpus(Correction correction, JudgedSentence sentence, PassageReading reading)
    {
        // A model trained on the user's data follows the user's rules.
        if (!ModelStore.ShippedNames.Contains(reading.Model.Name)) return false;

        var counts = _counts ??= CountTags();
        var keys = reading.Judge.Types.Keys;
        if (!file.Types.IsDeclared && correction.Added.Any(added => counts.SpeakAgainst(keys[added.Type]))) return true;

        return counts.SpeakAgainstNesting()
            && correction.ApplyTo(sentence.Tags.Mentions) is { } corrected
            && correction.Added.Any(added => corrected.Exists(other => other != added && other.Tokens.Overlaps(added.Tokens)));
    }

    private TagCounts CountTags()
    {
        var counts = TagCounts.Of(file);
        options.Corpus?.Index.AddCountsTo(counts);
        return counts;
    }
}
