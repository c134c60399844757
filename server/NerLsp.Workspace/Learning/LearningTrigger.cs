using System.Runtime.CompilerServices;
using NerLsp.Corpus;
using NerLsp.Review.Auditing;
using NerLsp.Tagging.Training;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.State;

namespace NerLsp.Workspace.Learning;

internal enum LearningNeed
{
    None,

    /// <summary>The corpus could be learned, and the user has not been asked.</summary>
    Offer,

    /// <summary>It has changed much since it was learned.</summary>
    Renew,
}

/// <summary>Decides when a corpus is learned without a command: after one offer, and again once it has changed much.</summary>
internal sealed class LearningTrigger(CorpusLearning learning, AnsweredOffers answered)
{
    // Comparing a corpus with what was learned reads all of it, which is too much for each save.
    private const double ShareWorthALook = 0.02;

    // A menu must not wait for the sentences of a larger corpus to be counted.
    private const int SurelyEnoughTags = 1000;

    private readonly ConditionalWeakTable<OpenCorpus, Watch> _watches = [];

    /// <summary>Runs on the thread that scans the corpus.</summary>
    /// <param name="changed">The size of the files that changed.</param>
    public LearningNeed After(OpenCorpus corpus, long changed)
    {
        var watch = _watches.GetOrCreateValue(corpus);
        watch.Changed += changed;
        if (watch.Changed < ShareWorthALook * corpus.Files.All.Sum(file => file.Length)) return LearningNeed.None;

        watch.Changed = 0;
        var learned = corpus.Lessons.Learned;
        var hasOlderCache = learned is null && File.Exists(LearnedCache.PathIn(corpus.State));
        if (learned is null && !hasOlderCache && (watch.WasOffered || answered.Has(corpus.State))) return LearningNeed.None;
        if (LearnableSentencesOf(corpus) is not { } sentences) return LearningNeed.None;
        if (hasOlderCache) return LearningNeed.Renew;
        if (learned is not null)
            return CorpusContent.Of(sentences).DiffersMuchFrom(learned.Content) ? LearningNeed.Renew : LearningNeed.None;

        watch.WasOffered = true;
        return LearningNeed.Offer;
    }

    /// <summary>Whether a corpus has not been learned, and is not known to be too small for that.</summary>
    public bool MayBeLearnedFirst(OpenCorpus corpus)
    {
        if (File.Exists(LearnedCache.PathIn(corpus.State))) return false;
        if (corpus.IsBeingIndexed || corpus.Files.TagCount >= SurelyEnoughTags) return true;
        return corpus.Files.TagCount >= LearnedCorpus.LeastSentences && LearnableSentencesOf(corpus) is not null;
    }

    private TrainingCorpus? LearnableSentencesOf(OpenCorpus corpus)
    {
        try
        {
            var sentences = learning.InputOf(corpus).Corpus;
            return LearnedCorpus.TaggedSentencesIn(sentences) >= LearnedCorpus.LeastSentences ? sentences : null;
        }
        catch (InputException)
        {
            // Nobody asked, so a corpus that cannot be learned is no news. The command says why.
            return null;
        }
    }

    private sealed class Watch
    {
        public long Changed { get; set; }

        public bool WasOffered { get; set; }
    }
}
