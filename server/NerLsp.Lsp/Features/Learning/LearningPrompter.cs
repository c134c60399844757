using NerLsp.Corpus;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Learning;
using NerLsp.Workspace.State;

namespace NerLsp.Lsp.Features.Learning;

/// <summary>Offers to learn a corpus, or learns it again, when the workspace sees the need.</summary>
internal sealed class LearningPrompter(
    LearningTrigger trigger, CorpusLearner learner, DocumentContexts contexts, AnsweredOffers answered, ClientChannel client)
{
    private const string Yes = "Learn";

    /// <summary>Runs on the thread that scans the corpus.</summary>
    public void Consider(OpenCorpus corpus, long changed)
    {
        if (contexts.NamesModel(corpus) || learner.IsLearning(corpus) || learner.WasCancelled(corpus)) return;

        var need = trigger.After(corpus, changed);
        if (need == LearningNeed.Offer) _ = OfferAsync(corpus);
        if (need == LearningNeed.Renew) learner.Start(corpus, isAskedFor: false);
    }

    private async Task OfferAsync(OpenCorpus corpus)
    {
        var answer = await client.AskAsync(
            $"Learn the tags of {corpus.Name}, to check it by its own rules? "
                + "This runs in the background and keeps a cache in .nerlsp.",
            [Yes, "No"],
            corpus.Closing);
        if (answer is null)
        {
            client.ShowInfo($"To check {corpus.Name} by its own rules, choose the code action \"{LearningAction.Title}\".");
            return;
        }

        if (answer == Yes) learner.Start(corpus, isAskedFor: true);
        try
        {
            answered.Add(corpus.State);
        }
        catch (InputException error)
        {
            client.LogError($"The answer is not remembered. {error.Message}");
        }
    }
}
