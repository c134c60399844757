using NerLsp.Corpus;
using NerLsp.Review.Auditing;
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
    public void Learn(OpenCorpus corpus, Action<double> report, CancellationToken cancellation)
    {
        lock (_turn)
        {
            cancellation.ThrowIfCancellationRequested();
            var learned = InputOf(corpus).Learn(LearnedCorpus.DefaultFolds, threads: 1, report, cancellation);
            cancellation.ThrowIfCancellationRequested();
            LearnedCache.Write(corpus.State, learned);
            corpus.Lessons.Decisions.Save();
        }
    }
}
