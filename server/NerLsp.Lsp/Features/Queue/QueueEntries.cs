using NerLsp.Lsp.Client;
using NerLsp.Lsp.Diagnostics;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Decisions;
using NerLsp.Review.Consistency;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Wording;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Queue;

/// <summary>Findings as the entries of a list that outlives the edits made from it.</summary>
internal sealed class QueueEntries(ClientChannel client)
{
    public JObject ToJson(ReviewedVersion document, Finding finding)
    {
        var review = document.Review;
        var message = review.MessageOf(finding);
        return new()
        {
            ["id"] = IdOf(review, finding),
            ["uri"] = client.Spellings.AsSpelled(document.Uri).ToString(),
            ["range"] = review.File.Lines.ToJson(finding.Range),
            ["code"] = finding.Kind.Code,
            ["severity"] = (int)finding.Severity.ToProtocol(),
            ["confidence"] = finding.Confidence,
            ["message"] = message,
            ["summary"] = FindingSummary.Of(review, finding) is { } summary ? $"{summary.Words}: {summary.Change}" : message,
            ["mistake"] = review.MistakeOf(finding),
        };
    }

    public JToken InDocument(DocumentRequest request) =>
        new JArray(request.Review.Findings.Select(finding => ToJson(request.Document, finding)));

    /// <summary>Where an entry stands now and what its keys do, or null if it is a finding no longer.</summary>
    public JToken? Resolve(DocumentRequest request)
    {
        var review = request.Review;
        var id = (string?)request.Required("id");
        if (review.Findings.FirstOrDefault(other => IdOf(review, other) == id) is not { } finding) return null;

        var decisions = new DecisionActions(request.Document, client);
        var json = new JObject { ["version"] = request.Document.Version, ["range"] = request.ToJson(finding.Range) };
        if (review.PreferredFixFor(finding) is { } fix
            && (!fix.NeedsPerson || fix.Change is null || finding.Fault is DoubtfulFault))
        {
            var title = FindingSummary.Of(review, finding)?.Change ?? fix.Title;
            json["fix"] = request.WithEdits(
                new() { ["title"] = title, ["command"] = decisions.Accepting(finding, fix) }, fix.Edits, client);
        }

        if (finding.Fault is null or DoubtfulFault) json["dismissal"] = decisions.Dismissing(finding, namesWords: false);
        return json;
    }

    /// <summary>By its place in its passage, which no fix moves.</summary>
    private static string IdOf(FileReview review, Finding finding)
    {
        var what = review.MistakeOf(finding) ?? $"{finding.Kind.Code} {review.MessageOf(finding)}";
        return $"{review.File.NumberOf(finding.Place.Passage)}:{finding.Place.Span.Start} {what}";
    }
}
