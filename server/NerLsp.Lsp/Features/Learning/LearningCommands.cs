using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Learning;

/// <summary>The commands that start, stop and ask about the learning of a corpus.</summary>
internal sealed class LearningCommands(
    CommandTargets targets, CorpusLearner learner, DocumentContexts contexts, ClientChannel client)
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
            ["root"] = UriSpellings.OfPath(corpus.State.Root).ToString(),
            ["files"] = corpus.Files.All.Count,
            ["usesLearnedModel"] = contexts.UsesLearnedModel(corpus),
            ["isLearning"] = learner.IsLearning(corpus),
            ["decisions"] = corpus.Lessons.Decisions.Current.Count,
        }));
    }
}
