using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Judging;

/// <summary>The model that judges a passage.</summary>
/// <param name="Folds">Of a learned corpus. A sentence that <paramref name="Main"/> has seen goes to one that has not.</param>
/// <param name="Ranker">Of a learned corpus.</param>
internal sealed record JudgingModels(Model Main, IReadOnlyList<Model>? Folds = null, ISentenceRanker? Ranker = null);

/// <summary>Lets a model read one version of a file after another, and decodes only new sentences. Not thread-safe.</summary>
internal sealed class SentenceReader(JudgingModels models, TypeNames names)
{
    private const int MostUnusedSentences = 100;

    private readonly SentenceJudge _judge = new(new(models.Main.Calibration), new(models.Main, names), models.Ranker);
    private readonly Dictionary<Model, Tagger> _taggers = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, SentenceMemo> _known = [];
    private List<(Passage Passage, PassageReading Reading)> _lastVersion = [];
    private List<(Passage Passage, PassageReading Reading)> _thisVersion = [];

    public JudgingModels Models => models;

    public TypeNames Names => names;

    public int SentencesDecoded { get; private set; }

    /// <summary>Passages come in the order of their file.</summary>
    public PassageReading Read(Passage passage)
    {
        var (before, reading) = _lastVersion.ElementAtOrDefault(_thisVersion.Count);
        var isUnchanged = before?.Text == passage.Text && before.Breaks.SequenceEqual(passage.Breaks);
        _thisVersion.Add((passage, isUnchanged ? reading : new(models.Main, _judge, SentencesOf(passage))));
        return _thisVersion[^1].Reading;
    }

    /// <summary>Forgets the sentences that this version did not have, once there are enough to be worth the work.</summary>
    public void EndVersion()
    {
        _lastVersion = _thisVersion;
        _thisVersion = [];
        if (_known.Count <= _lastVersion.Sum(read => read.Reading.Sentences.Count) + MostUnusedSentences) return;

        _known.Clear();
        foreach (var (_, memo) in _lastVersion.SelectMany(read => read.Reading.Sentences)) _known[memo.Text] = memo;
    }

    private ReadSentence[] SentencesOf(Passage passage)
    {
        var ranges = TaggerOf(models.Main).SentencesOf(passage.Text, passage.Breaks);
        var sentences = new ReadSentence[ranges.Count];
        var known = _known.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var index = 0; index < sentences.Length; index++)
        {
            var text = ranges[index].In(passage.Text);
            if (!known.TryGetValue(text, out var memo))
            {
                memo = Decode(text);
                _known[memo.Text] = memo;
            }

            sentences[index] = new(ranges[index], memo);
        }

        return sentences;
    }

    private Tagger TaggerOf(Model model) => _taggers.TryGetValue(model, out var known) ? known : _taggers[model] = new(model);

    private SentenceMemo Decode(ReadOnlySpan<char> sentence)
    {
        var model = models.Main;
        if (models.Folds is { } folds && TaggerOf(model).HashOf(sentence) is var hash && model.HasSeen(hash))
            model = folds.FirstOrDefault(other => !other.HasSeen(hash)) ?? model;

        SentencesDecoded++;
        var witness = models.Ranker?.Witness is { } other ? TaggerOf(other) : null;
        return new(sentence.ToString(), TaggerOf(model).Read(sentence), model)
        {
            Witnessed = witness is null || witness.Model.HasSeen(witness.HashOf(sentence))
                ? null
                : witness.Read(sentence).Candidates,
        };
    }
}
