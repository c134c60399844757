using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Induction;

internal sealed record InductionOptions(
    int Clusters = 800, int MinCount = 3, int MaxWords = 80_000, bool LearnsMorphology = false);

/// <summary>Takes raw text, and learns clusters, vectors and the habits of capitalisation from it.</summary>
internal sealed class LexiconBuilder
{
    private readonly Lexicon _start;
    private readonly Exclusion _exclusion;
    private readonly Vocabulary _vocabulary = new();
    private readonly Analyzer _segmenting;
    private readonly List<TextRange> _tokens = [];
    private readonly List<int> _text = [RunningText.Edge];
    private readonly Dictionary<int, WordType> _wordOfId = [];
    private readonly Dictionary<uint, (int Capitalized, int All)> _casing = [];
    private readonly HashSet<ulong> _sentences = [];

    /// <param name="start">Its segmenter, if it has one, makes the words. It and the name lists are carried over.</param>
    public LexiconBuilder(Lexicon start, Exclusion exclusion)
    {
        (_start, _exclusion) = (start, exclusion);
        _segmenting = new(new() { Tokens = TokenUnit.Words }, start, teacher: null, _vocabulary);
    }

    public int WordCount { get; private set; }

    public void Add(string text, IReadOnlyList<int> breaks)
    {
        foreach (var sentence in SentenceSplitter.Split(text, breaks))
        {
            Tokenizer.Split(sentence.In(text), _tokens);
            var tokens = _vocabulary.WordsOf(sentence.In(text), _tokens);
            if (tokens.Length == 0 || _exclusion.Covers(tokens) || !_sentences.Add(Hashing.Of(tokens))) continue;
            CountCapitals(tokens);
            var words = _segmenting.Analyze(tokens, CorpusLists.Empty).Items;
            Append(words);
            WordCount += words.Length;

            // Most characters of Chinese names are never words on their own, and would get no cluster.
            if (words.Length < tokens.Length && 2 * tokens.Count(token => Tokenizer.IsIdeograph(token.Form[0])) > tokens.Length)
                Append(_start.Standardize(tokens, _vocabulary));
        }
    }

    /// <param name="withVectors">Vectors need far more text than clusters do.</param>
    public Lexicon Build(InductionOptions options, bool withVectors = true, Action<double>? progress = null)
    {
        var text = new RunningText([.. _text], _wordOfId, options.MinCount, options.MaxWords);
        if (text.Words.Count < 2) return _start;
        var vectors = Task.Run(() => withVectors ? GloVe.Induce(text) : []);
        var paths = BrownClusters.Induce(text, options.Clusters, progress);
        var casing = _casing.Where(pair => pair.Value.All >= 2).OrderByDescending(pair => pair.Value.All).Take(options.MaxWords);
        return _start with
        {
            Clusters = WordTable<uint>.From(text.Words.Zip(paths, (word, path) => ((uint)word.Hash, new[] { path }))),
            Vectors = WordTable<sbyte>.From(
                text.Words.Zip(vectors.GetAwaiter().GetResult(), (word, vector) =>
                    ((uint)word.Hash, UserResources.Quantize(vector)))),
            Morphology = !options.LearnsMorphology
                ? Morphology.None
                : Morphology.Learn(
                    text.Words.Index()
                        .Where(pair => pair.Item.Form.All(char.IsLetter))
                        .AggregateBy(
                            pair => pair.Item.Form.ToLowerInvariant(),
                            0,
                            (count, pair) => count + text.PlacesOf(pair.Index).Length)
                        .ToDictionary()),
            Casing = WordTable<byte>.From(
                casing.Select(pair => (pair.Key, new[] { CasingOf((double)pair.Value.Capitalized / pair.Value.All) }))),
        };
    }

    private void Append(WordType[] sentence)
    {
        foreach (var word in sentence)
        {
            _wordOfId.TryAdd(word.Id, word);
            _text.Add(word.Id);
        }

        _text.Add(RunningText.Edge);
    }

    private static byte CasingOf(double share) =>
        share switch
        {
            < 0.01 => 0,
            < 0.08 => 1,
            < 0.3 => 2,
            < 0.7 => 3,
            < 0.95 => 4,
            _ => 5,
        };

    // After a word or a comma, a capital is a choice and not a rule.
    private void CountCapitals(WordType[] tokens)
    {
        for (var index = 1; index < tokens.Length; index++)
        {
            if (!char.IsLetterOrDigit(tokens[index - 1].Form[0]) && tokens[index - 1].Form != ",") continue;
            if ((tokens[index].Shape.Flags & (ShapeFlags.HasCapital | ShapeFlags.HasLowerCase)) == 0) continue;
            var (capitalized, all) = _casing.GetValueOrDefault((uint)tokens[index].LowerHash);
            _casing[(uint)tokens[index].LowerHash] = (capitalized + (tokens[index].IsCapitalized ? 1 : 0), all + 1);
        }
    }
}

