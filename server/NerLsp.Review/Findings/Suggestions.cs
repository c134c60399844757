using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Findings;

/// <summary>Findings by their place, with some that do not reach the threshold.</summary>
internal sealed class Suggestions(FileReview review)
{
    private const double Likely = 0.5;
    private readonly ModelFindings _unfiltered = new(
        review.File, review.Judged.Counts, review.Options with { MinConfidence = 0 });
    private readonly Dictionary<Passage, List<Finding>> _reported = [];

    /// <summary>
    /// For a person who annotates: the findings, and each likely name that has no tag. A finding weighs the annotator's word
    /// against the model's, but here the annotator has not spoken yet.
    /// </summary>
    public List<Finding> In(Place stretch)
    {
        var reported = ReportedIn(stretch).ToList();
        var names = UnfilteredIn(stretch).Where(finding =>
            finding.Changes[0].Subject is null
            && review.DoubtOf(finding).EntityProbability >= Likely
            && !reported.Exists(other => other.Place.Span.Overlaps(finding.Place.Span)));
        return [.. reported, .. names];
    }

    /// <summary>The one of those that is about exactly some words.</summary>
    public Finding? For(Place words) => In(words).Find(finding => finding.Place == words);

    /// <summary>The findings on some words, and then the doubts there that have sunk below the threshold.</summary>
    public IEnumerable<Finding> On(Place words)
    {
        foreach (var finding in ReportedIn(words).Where(finding => finding.Place == words)) yield return finding;
        foreach (var finding in UnfilteredIn(words).Where(finding => finding.Place == words)) yield return finding;
    }

    private IEnumerable<Finding> ReportedIn(Place stretch)
    {
        if (!_reported.TryGetValue(stretch.Passage, out var findings))
            _reported[stretch.Passage] = findings = [.. review.Findings.In(stretch.Passage)];
        return findings.Where(finding => finding.Place.Span.Overlaps(stretch.Span));
    }

    private IEnumerable<Finding> UnfilteredIn(Place stretch)
    {
        if (review.Judged.Of(stretch.Passage) is not { } judged) return [];
        var first = judged.Reading.Ranges.FirstAtLeast(stretch.Span.Start + 1, sentence => sentence.End);
        var end = judged.Reading.Ranges.FirstAtLeast(stretch.Span.End, sentence => sentence.Start);
        return _unfiltered.InSentences(stretch.Passage, judged, Enumerable.Range(first, Math.Max(0, end - first)))
            .Where(finding => finding.Place.Span.Overlaps(stretch.Span));
    }
}
