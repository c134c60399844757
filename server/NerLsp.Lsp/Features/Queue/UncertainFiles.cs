using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Workspace.Reviewing;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Queue;

/// <summary>Ranks the saved files by how much annotating them would teach the model. Those with no tags come first.</summary>
internal sealed class UncertainFiles(CommandTargets targets, ReviewSetup setup, DocumentContexts contexts)
{
    private const int MaxListed = 100;

    public Task<JToken> ListAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var ranked = targets.All(argument)
            .SelectMany(
                corpus => UncertaintyRanking.Measure(corpus, setup, path => contexts.OptionsFor(path, corpus), cancellation))
            .DistinctBy(file => file.Path)
            .OrderBy(file => file.IsTagged)
            .ThenByDescending(file => file.Doubts);
        return Task.FromResult<JToken>(new JArray(ranked.Take(MaxListed).Select(file => new JObject
        {
            ["uri"] = UriSpellings.OfPath(file.Path).ToString(),
            ["isTagged"] = file.IsTagged,
            ["doubts"] = file.Doubts,
        })));
    }
}
