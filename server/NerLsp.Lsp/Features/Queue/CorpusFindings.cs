using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Workspace.Corpora;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;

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
        var notChecked = new List<UncheckedFile>();
        var checkedCount = 0;
        var corpora = targets.All(argument);
        foreach (var corpus in corpora)
        {
            notChecked.AddRange(await reviews.ForEachAsync(corpus, _ => true, Add, cancellation));
            var inner = corpus.Scan.InnerCorpora.Except(corpora.Select(other => other.State));
            notChecked.AddRange(
                inner.Select(
                    state => new UncheckedFile(state.Root, $"{state.Root}: it is a corpus of its own; open one of its files")));
        }

        return new JObject
        {
            ["findings"] = new JArray(findings.OrderByDescending(finding => finding.Confidence).Select(finding => finding.Json)),
            ["checked"] = checkedCount,
            ["unchecked"] = new JArray(notChecked.Select(ToJson)),
        };

        void Add(CorpusFileReview file)
        {
            var review = file.Document.Review;
            findings.AddRange(review.Findings.Select(finding => (finding.Confidence, entries.ToJson(file.Document, finding))));
            var name = review.File.Name;
            var part = review.Model is null ? "its text" : "some of its documents";
            if (review.Judged.Contains(null))
                notChecked.Add(new(name, $"{name}: no model reads {part}, so only the markup is checked"));
            else checkedCount++;
        }
    }

    private static JObject ToJson(UncheckedFile file)
    {
        var folder = $"{Path.GetDirectoryName(file.Path)}{Path.DirectorySeparatorChar}";
        return new()
        {
            ["uri"] = DocumentUri.FromFileSystemPath(file.Path).ToString(),
            ["reason"] = file.Reason.StartsWith(folder, StringComparison.Ordinal) ? file.Reason[folder.Length..] : file.Reason,
        };
    }
}
