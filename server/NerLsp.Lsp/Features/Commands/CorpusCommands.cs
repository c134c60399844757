using NerLsp.Lsp.Client;
using NerLsp.Lsp.Corpora;
using NerLsp.Lsp.Features.Queue;
using NerLsp.Lsp.Learning;
using NerLsp.Lsp.Settings;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Features.Commands;

/// <summary>The commands about a corpus as a whole.</summary>
internal sealed class CorpusCommands(
    CommandTargets targets, CorpusLearner learner, CorpusReviews reviews, ReviewSettings settings, ClientChannel client)
{
    public void Learn(CommandArgument argument)
    {
        var corpora = targets.All(argument);
        if (corpora.Count == 0) client.ShowInfo("Open a folder or an annotated file first.");
        corpora.ForEach(corpus => learner.Start(corpus, isAskedFor: true));
    }

    public void CancelLearning(CommandArgument argument) => targets.All(argument).ForEach(learner.Cancel);

    public async Task<JToken> StatusAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var corpora = targets.All(argument);
        await Task.WhenAll(corpora.Select(corpus => corpus.ScanAsync())).WaitAsync(cancellation);
        return new JArray(corpora.Select(corpus => new JObject
        {
            ["root"] = DocumentUri.FromFileSystemPath(corpus.State.Root).ToString(),
            ["files"] = corpus.Files.Saved.Count,
            ["usesLearnedModel"] = corpus.Learned is not null && !settings.NamesModel(corpus),
            ["isLearning"] = learner.IsLearning(corpus),
            ["decisions"] = corpus.Decisions.Current.Count,
        }));
    }

    public async Task<JToken> FindingsAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var (findings, entries) = (new List<(double Confidence, JObject Json)>(), new QueueEntries(client));
        foreach (var corpus in targets.All(argument))
            await reviews.ForEachAsync(
                corpus,
                _ => true,
                (file, _) =>
                    findings.AddRange(
                        file.Review.Findings.Select(finding => (finding.Confidence, entries.ToJson(file, finding)))),
                cancellation);
        return new JArray(findings.OrderByDescending(finding => finding.Confidence).Select(finding => finding.Json));
    }
}
