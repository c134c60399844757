using System.Runtime.InteropServices;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Judging;

/// <summary>
/// The other places of a document's phrases, in it and in its corpus. A keystroke changes few of them, so each sentence
/// gets a signature of all that its candidates depend on, and places are listed only on demand. Thread-safe.
/// </summary>
internal sealed class DocumentEvidence
{
    private readonly IReadOnlyList<JudgedSentence> _sentences;
    private readonly PhraseTable _phrases;
    private readonly Witnesses[] _witnesses;
    private readonly SentenceMatches[] _found;
    private readonly ulong[] _signatures;
    private readonly Dictionary<int, Usage> _usages = [];
    private PlaceLinks? _links;

    public DocumentEvidence(IReadOnlyList<JudgedSentence> sentences, PhraseTable phrases, Witnesses[] witnesses)
    {
        _sentences = sentences;
        _phrases = phrases;
        _witnesses = witnesses;
        _found = phrases.Find(sentences, witnesses);
        _signatures = Sign();
    }

    /// <summary>It stays the same as long as the votes on a sentence's phrases do.</summary>
    public ulong SignatureOf(int sentence) => _signatures[sentence];

    public IEnumerable<Occurrence> PlacesIn(int sentence) =>
        _found[sentence].Matches.Where(match => !match.IsOpaque).Select(match => PlaceOf(sentence, match));

    public Occurrence At(int sentence, TokenRange tokens) =>
        new(File: null, sentence, tokens, _sentences[sentence].Hash, Treatment.Of(tokens, _sentences[sentence].TokenTags));

    public Precedents PrecedentsOf(Occurrence place)
    {
        var words = _sentences[place.Sentence].WordsOf(place.Tokens);
        if (words.Length > Phrase.MaxLength) return new(Usage.None, []);

        var inCorpus = new Testimony[_witnesses.Length];
        for (var number = 0; number < inCorpus.Length; number++)
            inCorpus[number] = _witnesses[number].Index.On(words, _witnesses[number].OwnKey);
        return new(UsageOf(_phrases.NumberOf(words)), inCorpus);
    }

    private ulong[] Sign()
    {
        ulong ofWitnesses = 0;
        foreach (var (index, ownKey) in _witnesses)
            ofWitnesses = Hashing.Mix(ofWitnesses + (ulong)index.Number, Hashing.Of(ownKey));

        var ofPhrase = new Dictionary<int, ulong>(_found.Length);
        var ofCopies = new Dictionary<uint, ulong>(_found.Length);
        for (var sentence = 0; sentence < _found.Length; sentence++)
        {
            ulong ofSentence = 0;
            foreach (ref readonly var match in _found[sentence].Matches.AsSpan())
            {
                var digest = match.IsOpaque ? 0 : match.Digest;
                CollectionsMarshal.GetValueRefOrAddDefault(ofPhrase, match.Phrase, out _) += digest;
                ofSentence += Hashing.Mix(digest, (ulong)match.Phrase);
            }

            CollectionsMarshal.GetValueRefOrAddDefault(ofCopies, _sentences[sentence].Hash, out _) += ofSentence;
        }

        var signatures = new ulong[_found.Length];
        for (var sentence = 0; sentence < _found.Length; sentence++)
        {
            var (matches, stamp) = _found[sentence];
            var signature = Hashing.Mix(ofWitnesses + (ulong)stamp, ofCopies[_sentences[sentence].Hash]);
            foreach (ref readonly var match in matches.AsSpan()) signature = Hashing.Mix(signature, ofPhrase[match.Phrase]);
            signatures[sentence] = signature;
        }

        return signatures;
    }

    private Occurrence PlaceOf(int sentence, PhraseMatch match) =>
        new(File: null, sentence, match.Tokens, _sentences[sentence].Hash, match.Treatment);

    private Usage UsageOf(int phrase)
    {
        lock (_usages)
        {
            if (_usages.TryGetValue(phrase, out var known)) return known;

            var usage = _usages[phrase] = new();
            var (lastPlace, places) = _links ??= LinkPlaces();
            for (var link = lastPlace.GetValueOrDefault(phrase); link > 0; link = places[link - 1].Previous)
            {
                var (sentence, match, _) = places[link - 1];
                usage.Places.Add(PlaceOf(sentence, _found[sentence].Matches[match]));
            }

            usage.Places.Reverse();
            return usage;
        }
    }

    private PlaceLinks LinkPlaces()
    {
        var links = new PlaceLinks(new(_found.Length), new(_found.Sum(found => found.Matches.Length)));
        for (var sentence = 0; sentence < _found.Length; sentence++)
        {
            var matches = _found[sentence].Matches;
            for (var match = 0; match < matches.Length; match++)
            {
                if (matches[match].IsOpaque) continue;

                ref var last = ref CollectionsMarshal.GetValueRefOrAddDefault(links.LastPlace, matches[match].Phrase, out _);
                links.Places.Add((sentence, match, last));
                last = links.Places.Count;
            }
        }

        return links;
    }

    /// <summary>
    /// The places of each phrase as a linked list, from the last one back. Links count from 1, so that 0 ends it.
    /// </summary>
    private sealed record PlaceLinks(Dictionary<int, int> LastPlace, List<(int Sentence, int Match, int Previous)> Places);
}
