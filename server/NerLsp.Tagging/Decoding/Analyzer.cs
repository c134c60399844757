using System.Runtime.InteropServices;
using NerLsp.Crf;
using NerLsp.Tagging.Extraction;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;
using static NerLsp.Tagging.Features.Sequence;

namespace NerLsp.Tagging.Decoding;

/// <summary>Finds each token's unit in each layer, for training and tagging alike. Not thread-safe.</summary>
internal sealed class Analyzer
{
    private readonly Vocabulary _vocabulary;
    private readonly Lexicon _lexicon;
    private readonly bool _takesWords;
    private readonly bool _hasWordLayers;
    private readonly Decoder? _segmenter;
    private readonly Decoder? _teacher;
    private readonly Decoder? _tagger;
    private readonly ulong[] _tagHashes = [];
    private readonly TokenPatterns? _patterns;
    private readonly bool _joinsPatterns;
    private readonly LooseMatching _looseMatching;
    private readonly List<int> _wordStarts = [];
    private readonly List<WordType> _words = [];
    private ulong[] _units = [];
    private ulong[] _marks = [];

    public Analyzer(Recipe recipe, Lexicon lexicon, Model? teacher, Vocabulary vocabulary)
    {
        (_vocabulary, _lexicon, _takesWords) = (vocabulary, lexicon, recipe.Tokens == TokenUnit.Words);
        Extractor = new(recipe.Features, lexicon, vocabulary);
        _hasWordLayers = recipe.NeedsWords;
        if (recipe.NeedsWords && lexicon.Segmenter is { } segmenter) _segmenter = new(segmenter, vocabulary);
        if (teacher is not null) _teacher = new(teacher, vocabulary);
        if (recipe.Joins('P') && lexicon.PartsOfSpeech is { } tagger)
            (_tagger, _tagHashes) = (new(tagger, vocabulary), [.. tagger.Types.Select(type => Hashing.Of(type))]);
        (_joinsPatterns, _looseMatching) = (recipe.Joins('R'), new(lexicon, vocabulary));
        if (_joinsPatterns || recipe.Uses(Template.Pattern)) _patterns = new(recipe.Features.Patterns, vocabulary);
    }

    public FeatureExtractor Extractor { get; }

    /// <param name="corpusLists">In training, those drawn from the other folds.</param>
    public Sequence Analyze(WordType[] tokens, CorpusLists corpusLists)
    {
        tokens = _lexicon.Standardize(tokens, _vocabulary);
        Segment(tokens);
        var (items, map) = _takesWords ? (_words.ToArray(), new ItemMap([.. _wordStarts])) : (tokens, default);
        var layers = Extractor.Layers;
        Buffers.Ensure(ref _units, layers.Length * (items.Length + 2 * MaxReach)).Clear();
        var sequence = new Sequence(items, map, _units);
        for (var number = 0; number < layers.Length; number++)
        {
            var kind = layers[number].Kind;
            var units = sequence.UnitsOf(number);
            if (kind is LayerKind.Token or LayerKind.ShapePair) FillWithItems(kind, items, units);
            else if (kind <= LayerKind.Boundary) FillWithWords(kind, units[MaxReach..]);
            else
            {
                var marks = Mark(kind, tokens, corpusLists);
                for (var item = 0; item < items.Length; item++) units[MaxReach + item] = marks[map.Starts?[item] ?? item];
            }
        }

        return sequence with
        {
            PartsOfSpeech = _tagger is null ? null : AtItems(PartsOfSpeech(_tagger, tokens), items.Length, map),
            Patterns = _joinsPatterns
                ? Array.ConvertAll(AtItems(Mark(LayerKind.Pattern, tokens, corpusLists), items.Length, map), mark =>
                    mark == 0 ? 0 : (mark >> 3) + 1)
                : null,
        };
    }

    private static ulong[] AtItems(ReadOnlySpan<ulong> ofTokens, int count, ItemMap map)
    {
        var ofItems = new ulong[count];
        for (var item = 0; item < count; item++) ofItems[item] = ofTokens[map.Starts?[item] ?? item];
        return ofItems;
    }

    private ulong[] PartsOfSpeech(Decoder tagger, WordType[] tokens)
    {
        var tags = new ulong[tokens.Length];
        foreach (var word in tagger.Best(tokens)) tags.AsSpan(word.Start..word.End).Fill(_tagHashes[word.Type]);
        return tags;
    }

    private void Segment(WordType[] tokens)
    {
        _wordStarts.Clear();
        _words.Clear();
        if (!_hasWordLayers) return;
        var (compounds, next) = (_segmenter?.Best(tokens), 0);
        for (int start = 0, end; start < tokens.Length; start = end)
        {
            while (next < compounds?.Count && compounds[next].Start < start) next++;
            end = next < compounds?.Count && compounds[next].Start == start ? compounds[next].End : start + 1;
            _wordStarts.Add(start);
            _words.Add(_vocabulary.Join(tokens.AsSpan(start..end)));
        }

        _wordStarts.Add(tokens.Length);
    }

    private void FillWithItems(LayerKind kind, WordType[] items, Span<ulong> units)
    {
        for (var place = 0; place < units.Length; place++)
        {
            var (word, next) = (At(place), At(place + 1));
            units[place] = kind == LayerKind.Token ? Units.Of(word) : Units.OfShapes(word, next);
        }

        WordType At(int place) => (uint)(place - MaxReach) < items.Length ? items[place - MaxReach] : _vocabulary.Edge;
    }

    private void FillWithWords(LayerKind kind, Span<ulong> units)
    {
        var words = CollectionsMarshal.AsSpan(_words);
        for (var word = 0; word < words.Length; word++)
        {
            var (start, end) = _takesWords ? (word, word + 1) : (_wordStarts[word], _wordStarts[word + 1]);

            // A word's neighbour is seen from the syllable beside it only.
            if (kind == LayerKind.PreviousSegment) units[start] = Units.Of(word > 0 ? words[word - 1] : _vocabulary.Edge);
            else if (kind == LayerKind.NextSegment)
                units[end - 1] = Units.Of(word + 1 < words.Length ? words[word + 1] : _vocabulary.Edge);
            else if (kind == LayerKind.Boundary) Marks.Add(units[start..end], words[word].IsCapitalized ? Marks.Capital : 0);
            else foreach (ref var unit in units[start..end]) unit = Units.Of(words[word]);
        }
    }

    private Span<ulong> Mark(LayerKind kind, WordType[] tokens, CorpusLists corpusLists)
    {
        var marks = Buffers.Ensure(ref _marks, tokens.Length);
        marks.Clear();
        if (kind == LayerKind.Pattern) _patterns!.Mark(tokens, marks);
        else if (kind == LayerKind.List) _lexicon.Lists.Mark(tokens, marks);
        else if (kind == LayerKind.CorpusList) corpusLists.Names.Mark(tokens, marks);
        else if (kind == LayerKind.NgramWord) corpusLists.Ngrams.Mark(tokens, marks);
        else if (kind == LayerKind.CharacterList) CharacterLists.Mark(corpusLists.Characters, tokens, marks);
        else if (kind == LayerKind.LooseList) _looseMatching.Mark(tokens, marks);
        else if (_teacher is not null) PredictionMarks.Mark(_teacher.Best(tokens), _teacher.Candidates(), marks);
        return marks;
    }
}
