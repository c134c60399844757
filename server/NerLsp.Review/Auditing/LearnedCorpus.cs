using NerLsp.Corpus;
using NerLsp.Review.Judging;
using NerLsp.Review.Training;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Auditing;

/// <summary>
/// A model for each fold of a corpus. A model agrees with the mistakes that it was trained on, so each sentence is
/// judged by the one that never saw it.
/// </summary>
/// <param name="Content">What the corpus held when it was learned.</param>
/// <param name="FoldOfFile">By the file's name as its documents give it.</param>
internal sealed record LearnedCorpus(
    IReadOnlyList<Model> Models, CorpusContent Content, IReadOnlyDictionary<string, int> FoldOfFile)
{
    public const int DefaultFolds = 5;
    public const int LeastSentences = 30;

    /// <param name="threads">How many folds train at once.</param>
    /// <param name="progress">Gets the share of the work that is done, on any thread.</param>
    public static LearnedCorpus Learn(
        TrainingCorpus corpus,
        TrainingPlan plan,
        int foldCount,
        int threads,
        Action<double>? progress = null,
        CancellationToken cancellation = default)
    {
        var tagged = TaggedSentencesIn(corpus);
        if (tagged < Math.Max(LeastSentences, foldCount))
            throw new InputException(
                corpus.Name,
                $"there is too little to learn from: {tagged} different sentences have tags, and it takes {Math.Max(LeastSentences, foldCount)}"
            );

        var folds = Folds.Deal(corpus, foldCount);
        var trainer = new ModelTrainer(corpus, plan, folds, cancellation);
        var models = new Model[foldCount];
        var heldOut = new List<HeldOutSentence>[foldCount];
        var done = new double[foldCount];
        Parallel.For(0, foldCount, new() { MaxDegreeOfParallelism = threads, CancellationToken = cancellation }, fold =>
        {
            models[fold] = trainer.Train(fold, share =>
            {
                cancellation.ThrowIfCancellationRequested();
                done[fold] = share;
                progress?.Invoke(0.05 + 0.9 * done.Average());
            });
            heldOut[fold] = HeldOutSentence.Read(
                corpus, models[fold], corpus.Sentences.Where((_, index) => folds[index] == fold));
        });

        var inOrder = heldOut.SelectMany(sentences => sentences)
            .OrderBy(pair => (pair.Sentence.Document, pair.Sentence.Range.Start));
        var calibration = Calibrator.Fit(corpus, [.. inOrder], cancellation);
        var foldOfFile = corpus.Sentences.Zip(folds).DistinctBy(pair => corpus.Documents[pair.First.Document].Name)
            .ToDictionary(pair => corpus.Documents[pair.First.Document].Name, pair => pair.Second);
        return new(
            [.. models.Select((model, fold) => model with { Name = NameOf(fold, foldCount), Calibration = calibration })],
            CorpusContent.Of(corpus),
            foldOfFile);
    }

    public static int TaggedSentencesIn(TrainingCorpus corpus) =>
        corpus.Sentences.Where(sentence => sentence.Mentions.Count > 0).DistinctBy(sentence => sentence.Hash).Count();

    public static string NameOf(int fold, int foldCount) => $"learned from this corpus, fold {fold + 1} of {foldCount}";

    /// <summary>The models that judge a file: that of its own fold first.</summary>
    public JudgingModels For(string fileName) => new(Models[FoldOfFile.GetValueOrDefault(fileName)], Models);
}
