using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Findings;

/// <summary>Collects the likely mistakes of a document's judged sentences.</summary>
internal static class ModelFindings
{
    /// <param name="secondOpinion">
    /// Another model's confidence that a range of plain text is wrongly tagged. The two are averaged.
    /// </param>
    public static IEnumerable<ModelFinding> In(
        EnamexDocument document,
        ModelView view,
        List<JudgedSentence> judged,
        DocumentEvidence evidence,
        ReviewOptions options,
        Func<TextRange, double>? secondOpinion)
    {
        var isUntagged = !document.HasEntityTags;

        // A model trained on the user's data follows the user's rules.
        var mayFollowOtherRules = !isUntagged && ModelStore.ShippedNames.Contains(view.Model.Name);
        TagCounts? counts = null;
        foreach (var (sentence, verdict) in new DocumentJudge(judged, view.Judge, evidence).Verdicts())
        {
            // Where nobody has tagged anything there is no annotator to trust, only the model.
            var confidence = isUntagged && !verdict.IsInconsistency
                ? view.PredictionOf(view.Sentences[sentence], verdict.Correction.Added[0]).Probability
                : verdict.Confidence;
            if (secondOpinion is not null && view.Sentences[sentence] is var read && verdict.Correction.Tokens is var tokens)
                confidence =
                    (confidence + secondOpinion(read.Reading.RangeOf(new(tokens.Start, tokens.End, 0)).Shift(read.Range.Start)))
                    / 2;
            if (confidence < options.MinConfidence) continue;
            var finding = new ModelFinding(document, view, evidence, sentence, verdict, judged[sentence].Tags, confidence);
            if (!finding.CanBeFixed || options.Dismissed?.Contains(finding.Dismissal) == true) continue;
            finding.IsForeign = mayFollowOtherRules && finding.GoesAgainst(counts ??= CountsOf(document, options.Index));
            yield return finding;
        }
    }

    private static TagCounts CountsOf(EnamexDocument document, CorpusIndex? corpus)
    {
        var counts = TagCounts.Of(document);
        return corpus?.Read(reader => counts.Include(reader.Counts)) ?? counts;
    }
}
