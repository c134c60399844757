using NerLsp.Corpus;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Judging;

/// <summary>The model that judges a passage.</summary>
/// <param name="Folds">Of a learned corpus. A sentence that <paramref name="Main"/> has seen goes to one that has not.</param>
/// <param name="Ranker">Of a learned corpus.</param>
internal sealed record JudgingModels(Model Main, IReadOnlyList<Model>? Folds = null, ISentenceRanker? Ranker = null)
{
    public EarlierReadings? Readings { get; init; }
}

/// <summary>Lets the right one of some models read a sentence. Thread-safe.</summary>
internal sealed class SentenceReader(JudgingModels models, TypeNames names, TaggerPool taggers)
{
    private int _sentencesDecoded;

    public JudgingModels Models => models;

    public TypeNames Names => names;

    public SentenceJudge Judge { get; } = new(new(models.Main.Calibration), new(models.Main, names), models.Ranker);

    public int SentencesDecoded => _sentencesDecoded;

    public Decoded Decode(string sentence)
    {
        Interlocked.Increment(ref _sentencesDecoded);
        var model = models.Main;
        var witness = models.Ranker?.Witness;
        if (models.Folds is not null || witness is not null)
        {
            var hash = WordHashes.OfSentence(sentence);
            if (model.HasSeen(hash)) model = models.Folds?.FirstOrDefault(other => !other.HasSeen(hash)) ?? model;
            if (witness?.HasSeen(hash) == true) witness = null;
        }
        var reading = models.Readings?.Take(model, sentence) ?? Read(sentence, model);
        return new(reading, model, witness is null ? null : Read(sentence, witness).Candidates);
    }

    public IChainScores[] ScoresOf(string sentence, Model model) => Read(sentence, model).Scores;

    private Reading Read(string sentence, Model model) => taggers.With(model, tagger => tagger.Read(sentence));
}

/// <summary>One reader for each choice of models, all with the same taggers. Thread-safe.</summary>
internal sealed class SentenceReaders
{
    private readonly Dictionary<string, SentenceReader> _ofModel = [];

    public TaggerPool Taggers { get; } = new();

    public int SentencesDecoded
    {
        get
        {
            lock (_ofModel) return _ofModel.Values.Sum(reader => reader.SentencesDecoded);
        }
    }

    public SentenceReader For(JudgingModels models, TypeNames names)
    {
        lock (_ofModel)
        {
            var reader = _ofModel.GetValueOrDefault(models.Main.Name);
            return reader?.Models == models && reader.Names == names
                ? reader
                : _ofModel[models.Main.Name] = new(models, names, Taggers);
        }
    }
}
