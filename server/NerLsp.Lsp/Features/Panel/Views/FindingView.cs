using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Panel.State;
using NerLsp.Review.Consistency;
using NerLsp.Review.Descriptions;
using NerLsp.Review.Drawing;
using NerLsp.Review.Findings;
using NerLsp.Review.Wording;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Panel.Views;

/// <summary>One finding in its sentence, with what is proposed and why.</summary>
internal static class FindingView
{
    private const int ComparedReach = 25;
    private const int NeighbourReach = 90;
    private const int MarkupReach = 20;
    private const int MaxMarkupLength = 200;
    private const int MostOtherMentions = 4;

    public static JObject Of(ShownFinding shown, Ranking ranking, PanelCorpus corpus)
    {
        var (document, finding, proposal, scene) = shown;
        var review = document.Review;
        var fix = proposal.Chosen;
        var words = finding.Place with { Span = finding.Place.Span.Union(proposal.Target?.Span ?? finding.Place.Span) };
        var neighbours = review.Reading.SentencesAround(words, more: 1);
        var comparison = Comparison.Of(review.File, neighbours, fix);

        var changed = words with { Span = comparison.Changed.Append(words.Span).Hull() };
        var sentence = review.Reading.SentencesAround(changed);
        var context = sentence.Widened(NeighbourReach, neighbours.Span.Union(sentence.Span));
        var compared = changed.Widened(ComparedReach, sentence.Span);
        var focus = scene.Own?.Span ?? (finding.Fault is null ? finding.Place : Words.Snap(finding.Place)).Span;
        var view = new JObject
        {
            ["mode"] = "finding",
            ["about"] = shown.Identity,
            ["place"] = $"{corpus.NameOf(document.Uri)}:{review.File.Lines.PositionOf(finding.Range.Start).Line + 1}",
            ["message"] = review.ComplaintOf(finding),
            // As it was when the finding came up, so that nothing on the screen changes by itself.
            ["confidence"] = finding.Candidate is null ? null : Percent.Format(scene.Finding!.Confidence),
            ["context"] = Draw(new(context, comparison.Now) { Focus = focus, Bright = sentence.Span }),
            ["now"] = Draw(new(compared, comparison.Now)),
            ["proposed"] = Draw(new(compared, comparison.Proposed) { Focus = fix is null ? scene.Own?.Span : null }),
            ["markup"] = fix is not null && finding.Fault is not (null or DoubtfulFault)
                ? MarkupOf(review.File, finding, fix)
                : null,
            ["choices"] = new JArray(proposal.Choices.Select(choice => choice.Title)),
            ["choice"] = proposal.ChosenNumber,
            ["hasOwnWords"] = scene.Own is not null,
            ["reasons"] = new JArray(review.ReasonsFor(finding)),
        };
        AddOtherMentions(view, document, proposal.Target, ranking, corpus);
        return view;

        JObject Draw(Prose prose) => prose.ToJson(review.File);
    }

    /// <summary>Broken markup does not show in prose.</summary>
    private static JObject MarkupOf(AnnotatedFile file, Finding finding, Fix fix)
    {
        var text = file.Content.Annotations;
        var isBesideTheFault = file.Content.Standoff is null && fix.Extent.Union(finding.Range).Length < MaxMarkupLength;
        var range = (isBesideTheFault ? fix.Extent.Union(finding.Range) : fix.Extent).GrownIn(text, MarkupReach);
        var now = range.In(text).ToString();
        var proposed = TextEdit.Apply(now, fix.Edits.Select(edit => edit.Shift(-range.Start)));
        return new() { ["now"] = Excerpt.Of(now, 2 * MaxMarkupLength), ["proposed"] = Excerpt.Of(proposed, 2 * MaxMarkupLength) };
    }

    /// <summary>Each way of tagging the words gets a row before any gets a second.</summary>
    private static void AddOtherMentions(
        JObject view, ReviewedVersion document, Place? words, Ranking ranking, PanelCorpus corpus)
    {
        var groups = words is not { } own ? [] : MentionList.Of(own.Words.ToString(), ranking)
            .Where(other => other.Place.Span != own.Span
                || other.Uri != document.Uri
                || other.File.NumberOf(other.Place.Passage) != document.File.NumberOf(own.Passage))
            .Grouped();
        var examples = groups.SelectMany(group => group.Take(MostOtherMentions).Index())
            .OrderBy(example => example.Index)
            .Take(MostOtherMentions);
        view["words"] = words?.Quoted;
        view["usages"] = new JArray(groups.Select(group => $"{Excerpt.Of(group[0].Usage.Title)} ×{group.Count}"));
        view["mentions"] = new JArray(examples.Select(example => ProseJson.RowOf(example.Item, corpus)));
    }
}
