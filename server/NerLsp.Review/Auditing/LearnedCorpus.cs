using System.Runtime.CompilerServices;
using NerLsp.Corpus;
using NerLsp.Review.Judging;
using NerLsp.Review.Profiles;
using NerLsp.Review.Ranking;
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
/// <param name="Witness">A shipped model that has its say beside the folds.</param>
internal sealed record LearnedCorpus(
    IReadOnlyList<Model> Models,
    CorpusContent Content,
    IReadOnlyDictionary<string, int> FoldOfFile,
    CorpusProfile Profile,
    Ranker Ranker,
    Model? Witness)
{
    public const int DefaultFolds = 5;
    public const int LeastSentences = 30;

    // Equal options need the same ranking object each time.
    private readonly ConditionalWeakTable<TypeNames, CorpusRanking> _rankings = [];

    public LearnedCorpus WithRanker(Ranker ranker) => new(Models, Content, FoldOfFile, Profile, ranker, Witness);

    /// <param name="threads">How many folds train at once.</param>
    /// <param name="progress">Gets the share of the work that is done, on any thread.</param>
    public static LearnedCorpus Learn(
        TrainingCorpus corpus,
        TrainingPlan plan,
        Model? witness,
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

        var inOrder = HeldOutSentence.InOrder(heldOut.SelectMany(sentences => sentences));
        var calibration = Calibrator.Fit(corpus, inOrder, cancellation);
        var foldOfFile = corpus.Sentences.Zip(folds).DistinctBy(pair => corpus.Documents[pair.First.Document].Name)
            .ToDictionary(pair => corpus.Documents[pair.First.Document].Name, pair => pair.Second);
        Model[] calibrated =
            [.. models.Select((model, fold) => model with { Name = NameOf(fold, foldCount), Calibration = calibration })];
        var profile = CorpusProfile.Of(corpus, witness);
        witness = profile.NeedsWitness ? witness : null;
        var ranker = new Rehearsal(corpus, inOrder, calibrated[0], profile, witness, cancellation)
            .Run()
            .Of(ShippedRanker.Default);
        return new(calibrated, CorpusContent.Of(corpus), foldOfFile, profile, ranker, witness);
    }

    public static int TaggedSentencesIn(TrainingCorpus corpus) =>
        corpus.Sentences.Where(sentence => sentence.Mentions.Count > 0).DistinctBy(sentence => sentence.Hash).Count();

    public static string NameOf(int fold, int foldCount) => $"learned from this corpus, fold {fold + 1} of {foldCount}";

    /// <summary>The models that judge a file: that of its own fold first.</summary>
    public JudgingModels For(string fileName, TypeNames names) => new(
        Models[FoldOfFile.GetValueOrDefault(fileName)],
        Models,
        _rankings.GetValue(names, _ => new(new(Profile, Witness, Models[0].Types, names), Ranker)));
}
