using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Workspace.Corpora;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Queue;

/// <summary>The findings of whole corpora, and the files that could not be checked.</summary>
internal sealed class CorpusFindings(CommandTargets targets, CorpusReviews reviews, ClientChannel client)
{
    public async Task<JToken> ListAsync(CommandArgument argument, CancellationToken cancellation) =>
        (await ReviewAsync(argument, cancellation))["findings"]!;

    public async Task<JToken> ReviewAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var entries = new QueueEntries(client);
        var findings = new List<(double Confidence, JObject Json)>();
        var coverage = new Coverage();
        var corpora = targets.All(argument);
        foreach (var corpus in corpora)
        {
            coverage.AddUnread(await reviews.ForEachAsync(corpus, _ => true, Add, cancellation));
            coverage.AddInnerCorpora(corpus.Scan.InnerCorpora.Except(corpora.Select(other => other.State)));
        }

        return new JObject
        {
            ["findings"] = new JArray(findings.OrderByDescending(finding => finding.Confidence).Select(finding => finding.Json)),
            ["checked"] = coverage.Checked,
            ["unchecked"] = new JArray(coverage.Unchecked.Select(ToJson)),
        };

        void Add(CorpusFileReview file)
        {
            var review = file.Document.Review;
            findings.AddRange(review.Findings.Select(finding => (finding.Confidence, entries.ToJson(file.Document, finding))));
            coverage.Add(review);
        }
    }

    private static JObject ToJson(UncheckedFile file) =>
        new() { ["uri"] = UriSpellings.OfPath(file.Path).ToString(), ["reason"] = file.Reason };
}
