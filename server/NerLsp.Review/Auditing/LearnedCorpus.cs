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

    /// <summary>Only right after learning. They spare the first review its decoding.</summary>
    private EarlierReadings? Readings { get; init; }

    public LearnedCorpus WithRanker(Ranker ranker) => new(Models, Content, FoldOfFile, Profile, ranker, Witness);

    /// <param name="onFold">Gets the model of each fold as soon as it is trained. It is not calibrated yet.</param>
    public static LearnedCorpus Learn(
        TrainingCorpus corpus, TrainingPlan plan, Model? witness, int foldCount, LearningRun run, Action<Model>? onFold = null)
    {
        var (tagged, needed) = (TaggedSentencesIn(corpus), Math.Max(LeastSentences, foldCount));
        if (tagged < needed)
            throw new InputException(
                corpus.Name, $"there is too little to learn from: {tagged} different sentences have tags, and it takes {needed}");

        var folds = Folds.Deal(corpus, foldCount);
        var (models, heldOut) = FoldTraining.Run(corpus, plan, folds, foldCount, run, onFold);
        Heap.Trim();
        var calibration = Calibrator.Fit(corpus, heldOut, run);
        var foldOfFile = corpus.Sentences.Zip(folds).DistinctBy(pair => corpus.Documents[pair.First.Document].Name)
            .ToDictionary(pair => corpus.Documents[pair.First.Document].Name, pair => pair.Second);
        var calibrated = Array.ConvertAll(models, model => model with { Calibration = calibration });
        var profile = CorpusProfile.Of(corpus, witness);
        witness = profile.NeedsWitness ? witness : null;
        var ranker = new Rehearsal(corpus, heldOut, calibrated[0], profile, witness, run).Run().Of(ShippedRanker.Default);
        return new(calibrated, CorpusContent.Of(corpus), foldOfFile, profile, ranker, witness)
        {
            Readings = new(heldOut.Select(held => held.Memo)),
        };
    }

    /// <summary>
    /// For what was learned from a sample: a fold of the whole corpus takes over the sentences that it has not seen.
    /// </summary>
    public LearnedCorpus With(Model fold) =>
        new(
            [fold with { Calibration = Models[0].Calibration }, .. Models],
            Content,
            new Dictionary<string, int>(),
            Profile,
            Ranker,
            Witness);

    public static int TaggedSentencesIn(TrainingCorpus corpus) =>
        corpus.Sentences.Where(sentence => sentence.Mentions.Count > 0).DistinctBy(sentence => sentence.Hash).Count();

    public static string NameOf(int fold, int foldCount) => $"learned from this corpus, fold {fold + 1} of {foldCount}";

    /// <summary>The models that judge a file: that of its own fold first.</summary>
    public JudgingModels For(string fileName, TypeNames names) => new(
        Models[FoldOfFile.GetValueOrDefault(fileName)],
        Models,
        _rankings.GetValue(names, _ => new(new(Profile, Witness, Models[0].Types, names), Ranker)))
    {
        Readings = Readings,
    };
}
