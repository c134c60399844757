using System.Runtime.InteropServices;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Extraction;

/// <summary>
/// Makes features in two groups. Those of a <see cref="Units">unit</see> recur wherever the unit does, so training stores them
/// once and tagging sums them once. Word bigrams hardly recur, and are made for each sentence. Not thread-safe.
/// </summary>
internal sealed class FeatureExtractor(FeatureOptions options, Lexicon lexicon, Vocabulary vocabulary)
{
    private readonly Traits _traitsOf = new(lexicon);
    private readonly List<Trait> _traits = [];

    // All words have the same kinds of pair trait, so only the hashes are kept for each: [word][kind], 0 until known.
    private ulong[] _pairHashes = [];

    private readonly (Template Template, int Reach)[] _wordBigrams =
    [
        .. options.Bigrams.Where(pair => !Layer.IsShape(pair.Key))
            .OrderBy(pair => pair.Key)
            .Select(pair => (pair.Key, pair.Value / 2)),
    ];

    private readonly Conjunction[] _conjunctions = [.. options.Conjunctions.Select(text => Conjunction.Parse(text)!)];

    /// <summary>The bits of a feature's key that count.</summary>
    public uint KeyMask { get; } = uint.MaxValue >> (32 - options.HashBits);

    public Layer[] Layers { get; } = Layer.For(options);

    private Trait[] PairKinds => field ??= [.. PairTraitsOf(vocabulary.Edge)];

    /// <summary>
    /// Adds the features that a unit gives to the tokens around it. Their targets count those tokens from left to right.
    /// </summary>
    public void OfUnit(Layer layer, ulong unit, List<Feature> features)
    {
        _traits.Clear();
        var (word, next) = Units.WordsOf(unit, layer.Kind, vocabulary);
        if (word is null) Traits.Add(unit, layer.Templates, _traits);
        else _traitsOf.Add(word, layer.Kind, layer.Templates, _traits);
        var count = _traits.Count;
        if (next is not null) _traitsOf.Add(next, layer.Kind, layer.Templates, _traits);
        for (var index = 0; index < count; index++)
        {
            var trait = _traits[index];
            if (next is not null && (trait.Value != 0 || _traits[count + index].Value != 0))
                trait = trait.Then(_traits[count + index]);
            for (var offset = -trait.Reach; offset <= trait.Reach - (next is null ? 0 : 1) && trait.Value != 0; offset++)
                features.Add(Feature.Of(trait, offset, layer.Last - offset, isPair: next is not null));
        }
    }

    /// <summary>Adds a sentence's word bigrams and conjunctions, which are binary. Their targets are items.</summary>
    public void OfSentence(Sequence sequence, List<Feature> features)
    {
        OfBigrams(sequence.Items, features);
        foreach (var conjunction in _conjunctions)
        {
            for (var item = 0; item < sequence.Items.Length; item++) features.Add(conjunction.At(sequence, item));
        }
    }

    /// <summary>Adds what an inner chain sees of the outer entities: each item's tag, alone and with its word's shape.</summary>
    public static void OfOuter(IReadOnlyList<Mention> outer, WordType[] items, List<Feature> features)
    {
        var tags = new JointTag[items.Length];
        JointTag.Encode(outer, LabelScheme.Bilou, tags);
        for (var item = 0; item < items.Length; item++)
        {
            var tag = (ulong)tags[item].Bits;
            features.Add(Feature.Of(Trait.Of(Template.Outer, 0, tag, reach: 0), 0, item));
            features.Add(Feature.Of(Trait.Of(Template.Outer, 1, tag & 7, reach: 0), 0, item));
            features.Add(
                Feature.Of(Trait.Of(Template.Outer, 2, Hashing.Mix(tag, (ulong)items[item].Shape.Category), reach: 0), 0, item));
        }
    }

    private void OfBigrams(WordType[] words, List<Feature> features)
    {
        if (_wordBigrams.Length == 0) return;
        var (kinds, count) = (PairKinds, features.Count);
        CollectionsMarshal.SetCount(features, count + (words.Length + 1) * kinds.Length * 2 * Sequence.MaxReach);
        var room = CollectionsMarshal.AsSpan(features);
        var left = PairHashesOf(vocabulary.Edge, kinds.Length);
        for (var first = -1; first < words.Length; first++)
        {
            var right = PairHashesOf(first + 1 < words.Length ? words[first + 1] : vocabulary.Edge, kinds.Length);
            for (var index = 0; index < kinds.Length; index++)
            {
                var (hash, template, detail, reach) = (
                    Hashing.Mix(left[index], right[index]), kinds[index].Template, kinds[index].Detail, kinds[index].Reach);
                for (
                    int token = Math.Max(0, first - reach + 1), last = Math.Min(words.Length - 1, first + reach);
                    token <= last;
                    token++)
                    room[count++] = new(
                        Feature.KeyOf(hash, first - token), 1, token, template, (sbyte)(first - token), detail, IsPair: true);
            }

            left = right;
        }

        CollectionsMarshal.SetCount(features, count);
    }

    /// <summary>
    /// Adds all features of one token, one by one. It is slow, and meant for explaining and for learning from one
    /// decision.
    /// </summary>
    public void OfToken(Sequence sequence, int token, List<Feature> features)
    {
        var found = new List<Feature>();
        for (var number = 0; number < Layers.Length; number++)
        {
            for (var offset = Layers[number].First; offset <= Layers[number].Last; offset++)
            {
                found.Clear();
                if (sequence.UnitsOf(number)[Sequence.MaxReach + token + offset] is not 0 and var unit)
                    OfUnit(Layers[number], unit, found);
                features.AddRange(
                    found.Where(feature => feature.Offset == offset).Select(feature => feature with { Target = token }));
            }
        }

        found.Clear();
        OfSentence(sequence, found);
        features.AddRange(found.Where(feature => feature.Target == token));
    }

    private ReadOnlySpan<ulong> PairHashesOf(WordType word, int count)
    {
        if (_pairHashes.Length <= word.Id * count) Array.Resize(ref _pairHashes, 2 * (word.Id + 1) * count);
        var hashes = _pairHashes.AsSpan(word.Id * count, count);
        if (hashes[0] != 0) return hashes;
        var traits = PairTraitsOf(word);
        for (var index = 0; index < count; index++) hashes[index] = traits[index].Hash;
        return hashes;
    }

    private List<Trait> PairTraitsOf(WordType word)
    {
        _traits.Clear();
        _traitsOf.Add(word, LayerKind.Token, _wordBigrams, _traits);

        // Of a cluster only the whole path pairs up: its prefixes would multiply the features for little gain.
        _traits.RemoveAll(trait => trait.Template == Template.Cluster && trait.Detail != ClusterPath.PrefixLengths[^1]);
        return _traits;
    }
}
