using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Review.Findings;

/// <summary>Lays a document's tags over the model's readings, and collects the likely mistakes.</summary>
internal static class ModelFindings
{
    /// <param name="underRepair">Plain ranges, sorted, that have a markup finding and must not get a second one.</param>
    public static List<JudgedSentence> Judge(EnamexDocument document, ModelView view, IReadOnlyList<TextRange> underRepair)
    {
        var (judged, tags) = (new List<JudgedSentence>(view.Sentences.Count), new GivenTags());
        var (entities, nextEntity, nextRepair) = (document.Entities, 0, 0);

        // How far the ranges from earlier sentences reach.
        var reach = 0;
        foreach (var sentence in view.Sentences)
        {
            tags.Clear();
            if (reach > sentence.Range.Start) Hide(tags, sentence, new(sentence.Range.Start, reach));
            for (; nextEntity < entities.Count && entities[nextEntity].Span.Start < sentence.Range.End; nextEntity++)
            {
                var entity = entities[nextEntity];
                reach = Math.Max(reach, entity.Span.End);
                if (view.MentionOf(entity, sentence) is not { } mention || tags.Mentions.Contains(mention)) Hide(tags, sentence, entity.Span);
                else
                {
                    tags.Mentions.Add(mention);
                    if (entity.Open.Tag.IsOptional) tags.Optional.Add(mention);
                    if (entity.Type.Contains('|')) tags.Hedged.Add(mention);
                }
            }

            for (; nextRepair < underRepair.Count && underRepair[nextRepair].Start < sentence.Range.End; nextRepair++)
            {
                reach = Math.Max(reach, underRepair[nextRepair].End);
                Hide(tags, sentence, underRepair[nextRepair]);
            }

            judged.Add(sentence.Memo.Judge(view.Judge, tags));
        }

        return judged;
    }

    /// <param name="secondOpinion">Another model's confidence that a range of plain text is wrongly tagged. The two are averaged.</param>
    public static IEnumerable<ModelFinding> In(
        EnamexDocument document, ModelView view, List<JudgedSentence> judged, DocumentEvidence evidence, ReviewOptions options, Func<TextRange, double>? secondOpinion)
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
                confidence = (confidence + secondOpinion(read.Reading.RangeOf(new(tokens.Start, tokens.End, 0)).Shift(read.Range.Start))) / 2;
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

    private static void Hide(GivenTags tags, ReadSentence sentence, TextRange span)
    {
        var (tokens, _) = sentence.Reading.Tokens.Covering(span.Shift(-sentence.Range.Start));
        if (!tokens.IsEmpty && (tags.Opaque.Count == 0 || tags.Opaque[^1] != tokens)) tags.Opaque.Add(tokens);
    }
}
