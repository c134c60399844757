using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.CodeActions;
using NerLsp.Lsp.Features.Diagnostics;
using NerLsp.Review;
using NerLsp.Review.Findings;
using NerLsp.Review.Navigation;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Features.Queue;

/// <summary>Findings as the entries of a list that outlives the edits made from it.</summary>
internal sealed class QueueEntries(ClientChannel client)
{
    public JObject ToJson(ReviewedVersion file, Finding finding) => new()
    {
        ["id"] = IdOf(file.Review, finding),
        ["uri"] = client.Spellings.AsSpelled(file.Uri).ToString(),
        ["range"] = file.Review.Lines.ToJson(finding.Range),
        ["code"] = finding.Kind.Code,
        ["severity"] = (int)finding.Severity.ToProtocol(),
        ["confidence"] = finding.Confidence,
        ["message"] = finding.Message,
        ["summary"] = FindingSummary.Of(file.Review, finding) is { } summary
            ? $"{summary.Words}: {summary.Change}"
            : finding.Message,
        ["mistake"] = (finding as ModelFinding)?.Mistake,
    };

    public JToken InDocument(DocumentRequest request) =>
        new JArray(request.Review.Findings.Select(finding => ToJson(request.Document, finding)));

    /// <summary>Where an entry stands now and what its keys do, or null if it is a finding no longer.</summary>
    public JToken? Resolve(DocumentRequest request)
    {
        var (review, id) = (request.Review, (string?)request.Required("id"));
        if (review.Findings.FirstOrDefault(other => IdOf(review, other) == id) is not { } finding) return null;
        var decisions = new DecisionActions(request.Document, client);
        var json = new JObject { ["version"] = request.Document.Version, ["range"] = request.ToJson(finding.Range) };
        if (review.FixesFor(finding) is [{ NeedsPerson: false } fix, ..])
            json["fix"] = new JObject
            {
                ["title"] = FindingSummary.Of(review, finding)?.Change ?? fix.Title,
                ["edits"] = request.ToJson(fix.Edits),
                ["command"] = ToJson(decisions.Accepting(finding, fix)),
            };
        if (finding is ModelFinding doubt)
            json["dismissal"] = ToJson(decisions.Dismissing(doubt, namesWords: false).FirstOrDefault()?.Command);
        return json;
    }

    /// <summary>By its place in the plain text, which no fix moves.</summary>
    private static string IdOf(DocumentReview review, Finding finding) =>
        $"{review.PlainRangeOf(finding).Start} {(finding as ModelFinding)?.Mistake ?? $"{finding.Kind.Code} {finding.Message}"}";

    private static JObject? ToJson(Command? command) =>
        command is null ? null : new() { ["command"] = command.Name, ["arguments"] = command.Arguments };
}
