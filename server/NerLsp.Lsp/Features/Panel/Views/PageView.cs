using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Panel.State;
using NerLsp.Review.Drawing;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Navigation;
using NerLsp.Review.Wording;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Panel.Views;

/// <summary>The page of a document that holds the selection.</summary>
internal static class PageView
{
    public static JObject Of(ReviewedVersion document, Pages pages, Place selection, PanelCorpus corpus)
    {
        var review = document.Review;
        var suggestions = new Suggestions(review);
        var page = pages.NumberOf(selection);
        var finding = suggestions.For(selection);
        return new()
        {
            ["mode"] = "document",
            ["place"] = corpus.NameOf(document.Uri),
            ["page"] = page + 1,
            ["pages"] = pages.Count,
            ["blocks"] = new JArray(pages.StretchesOn(page).Select(BlockOf)),
            ["message"] = finding is null ? null : review.ComplaintOf(finding),
            ["fix"] = finding is null ? null : review.PreferredFixFor(finding)?.Title,
        };

        JObject BlockOf(Place stretch)
        {
            var focus = selection.Passage == stretch.Passage ? selection.Span : (TextRange?)null;
            var marks = MarksIn(stretch, suggestions.In(stretch), review.File);
            return new Prose(stretch, marks) { Focus = focus }.ToJson(review.File);
        }
    }

    private static List<Mark> MarksIn(Place stretch, List<Finding> findings, AnnotatedFile file)
    {
        var doubted = findings.Select(finding => finding.Place.Span).ToHashSet();
        var tags = Mark.OfTagsIn(stretch)
            .ConvertAll(mark => doubted.Contains(mark.Span) ? mark with { Style = MarkStyle.Doubted } : mark);
        var suggested = findings.SelectMany(finding => finding.Changes.Take(1))
            .Where(change => change.Subject is null)
            .SelectMany(change => change.Placed)
            .Select(placed => new Mark(placed.Span, placed.TypeIn(file), MarkStyle.Suggested));
        return [.. tags, .. suggested];
    }
}
