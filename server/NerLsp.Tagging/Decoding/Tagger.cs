using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Decoding;

/// <summary>Runs a model on plain text. It keeps caches and scratch space, so each thread needs its own.</summary>
internal sealed class Tagger
{

    public const int UsualCachedWords = 80_000;

    private readonly List<TextRange> _tokens = [];
    private Vocabulary _vocabulary = new();
    private WordType[] _words = [];

    public Tagger(Model model) => (Model, Decoder) = (model, new(model, _vocabulary));

    public Model Model { get; }

    /// <summary>Past this many word types the caches start again. Each takes about a kilobyte.</summary>
    public int MaxCachedWords { get; init; } = UsualCachedWords;

    /// <summary>It holds the sentence that was read last.</summary>
    public Decoder Decoder { get; private set; }

    public long TokensRead { get; private set; }

    public List<TextRange> SentencesOf(string text, IReadOnlyList<int> breaks) =>
        SentenceSplitter.Split(text, breaks, Model.Recipe.SplitSentences);

    /// <summary>The most probable entities of a whole text, in reading order.</summary>
    public List<EntitySpan> Tag(string text, IReadOnlyList<int> breaks)
    {
        var mending = new Mending();
        var entities = TagSure(text, SentencesOf(text, breaks), mending);
        return mending.Unsure.IsEmpty ? entities
            : entities.Concat(TagUnsure(text, mending.Unsure, mending)).InReadingOrder(entity => entity.Range);
    }

    /// <param name="mending">
    /// Of their document. If the model mends, it gets the unsure sentences, which are left out here.
    /// </param>
    public List<EntitySpan> TagSure(string text, IEnumerable<TextRange> sentences, Mending mending)
    {
        var entities = new List<EntitySpan>();
        foreach (var sentence in sentences)
        {
            var best = Decode(sentence.In(text));
            var isMended = Model.Recipe.MendUnsure && _tokens.Count > 0;
            if (isMended && Decoder.ProbabilityOfBest() < Mending.Confident)
            {
                mending.Unsure.Enqueue(sentence);
                continue;
            }

            if (isMended) mending.Learn(_words, best);
            Add(sentence, best, entities);
        }

        return entities;
    }

    /// <param name="mending">It has learned from all the sure sentences of their document.</param>
    public List<EntitySpan> TagUnsure(string text, IEnumerable<TextRange> sentences, Mending mending)
    {
        var entities = new List<EntitySpan>();
        foreach (var sentence in sentences)
        {
            Decode(sentence.In(text));
            Add(sentence, mending.Mend(_words, Decoder.NBest(Mending.Alternatives)), entities);
        }

        return entities;
    }

    public Reading Read(ReadOnlySpan<char> sentence)
    {
        var best = Decode(sentence);
        if (_tokens.Count == 0) return new([], [], [], []);
        return new([.. _tokens], Array.ConvertAll(_words, word => (uint)word.Hash), best, Decoder.Candidates())
        {
            Scores = Decoder.Scores(),
            IsLowerCase = Array.ConvertAll(_words, word =>
                (word.Shape.Flags & (ShapeFlags.HasCapital | ShapeFlags.HasLowerCase)) == ShapeFlags.HasLowerCase),
        };
    }

    /// <summary>The probability of the sentence's best annotation as a whole.</summary>
    public double ProbabilityOfBest(ReadOnlySpan<char> sentence)
    {
        Decode(sentence);
        return _tokens.Count == 0 ? 0 : Decoder.ProbabilityOfBest();
    }

    /// <summary>A sentence's most probable mentions, in reading order.</summary>
    public List<Mention> Decode(ReadOnlySpan<char> sentence)
    {
        Tokenizer.Split(sentence, _tokens);
        if (_tokens.Count == 0) return [];
        TokensRead += _tokens.Count;
        if (_vocabulary.Count > MaxCachedWords) Decoder = new(Model, _vocabulary = new());
        return Decoder.Best(_words = _vocabulary.WordsOf(sentence, _tokens));
    }

    private void Add(TextRange sentence, List<Mention> mentions, List<EntitySpan> entities)
    {
        foreach (var (start, end, type) in mentions)
            entities.Add(new(_tokens[start].Union(_tokens[end - 1]).Shift(sentence.Start), Model.Types[type]));
    }
}
