using NerLsp.Corpus;
using NerLsp.Review.Auditing;
using NerLsp.Review.Training;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.State;

namespace NerLsp.Workspace.Learning;

/// <summary>Learns the saved files of an open corpus into its cache, one corpus at a time.</summary>
internal sealed class CorpusLearning(ConfigStore configs)
{
    private readonly Lock _turn = new();

    public TrainingInput InputOf(OpenCorpus corpus) => TrainingInput.AnnotatedAmong(corpus.Files.All) is [_, ..] documents
        ? TrainingInput.Of(documents, configs.In(corpus.State.Root), new(), report: _ => { })
        : throw new InputException(corpus.State.Root, "no saved file here has tags");

    /// <summary>Takes one thread, so that typing keeps a core.</summary>
    /// <param name="drafted">Is called whenever a corpus that was never learned has a better draft.</param>
    public void Learn(OpenCorpus corpus, Action<double> report, Action drafted, CancellationToken cancellation)
    {
        lock (_turn)
        {
            try
            {
                cancellation.ThrowIfCancellationRequested();
                var run = new LearningRun(Threads: 1, report, cancellation);
                var learned = InputOf(corpus)
                    .Learn(LearnedCorpus.DefaultFolds, run, corpus.Lessons.Learned is null ? Show : null);
                cancellation.ThrowIfCancellationRequested();
                LearnedCache.Write(corpus.State, learned);
                corpus.Lessons.Decisions.Save();
            }
            finally
            {
                corpus.Lessons.Draft = null;
            }
        }

        void Show(LearnedCorpus draft)
        {
            corpus.Lessons.Draft = draft;
            drafted();
        }
    }
}
