using System.Runtime.CompilerServices;
using NerLsp.Corpus;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Corpora;
using NerLsp.Lsp.Settings;
using NerLsp.Review.Auditing;

namespace NerLsp.Lsp.Learning;

/// <summary>Decides when a corpus is learned without a command: after one offer, and again once it has changed much.</summary>
internal sealed class LearningPrompter(
    CorpusLearner learner, ReviewSettings settings, AnsweredOffers answered, ClientChannel client)
{
    private const string Yes = "Learn";

    // Comparing a corpus with what was learned reads all of it, which is too much for each save.
    private const double ShareWorthALook = 0.02;

    private readonly ConditionalWeakTable<OpenCorpus, Watch> _watches = [];

    /// <summary>Runs on the thread that scans the corpus.</summary>
    public void Consider(OpenCorpus corpus, long changedBytes)
    {
        var watch = _watches.GetOrCreateValue(corpus);
        if ((watch.ChangedBytes += changedBytes) < ShareWorthALook * corpus.Files.Saved.Sum(file => file.Length)) return;
        watch.ChangedBytes = 0;
        if (settings.NamesModel(corpus) || learner.IsLearning(corpus) || learner.WasCancelled(corpus)) return;

        var learned = corpus.Learned;
        if (learned is null && (watch.WasOffered || answered.Has(corpus.State))) return;
        try
        {
            var (sentences, _) = learner.Prepare(corpus);
            if (LearnedCorpus.TaggedSentencesIn(sentences) < LearnedCorpus.LeastSentences) return;
            if (learned is null)
            {
                watch.WasOffered = true;
                _ = OfferAsync(corpus);
            }
            else if (CorpusContent.Of(sentences).DiffersMuchFrom(learned.Content)) learner.Start(corpus, isAskedFor: false);
        }
        catch (InputException)
        {
            // Nobody asked, so a corpus that cannot be learned is no news. The command says why.
        }
    }

    private async Task OfferAsync(OpenCorpus corpus)
    {
        var answer = await client.AskAsync(
            $"Learn the tags of {corpus.Name}, to check it by its own rules? This runs in the background and keeps a cache in .nerlsp.",
            [Yes, "No"],
            corpus.Closing);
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

    private sealed class Watch
    {
        public long ChangedBytes { get; set; }

        public bool WasOffered { get; set; }
    }
}
