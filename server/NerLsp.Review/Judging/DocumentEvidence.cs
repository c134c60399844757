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
    private readonly Witnesses[] _witnesses;
    private readonly PhraseMatch[][] _matches;
    private readonly Dictionary<ulong, PhraseEntry> _phrases;
    private readonly Dictionary<uint, ulong> _digestOfCopies;
    private readonly Dictionary<ulong, Usage> _usages = [];
    private readonly ulong _digestOfOwnKeys;

    // The places of each phrase as a linked list, from the last one back. Links are stored plus one, so that 0 ends it.
    private readonly List<(int Sentence, int Match, int Previous)> _places;

    public DocumentEvidence(IReadOnlyList<JudgedSentence> sentences, PhraseTable phrases, Witnesses[] witnesses)
    {
        _sentences = sentences;
        _witnesses = witnesses;
        _matches = phrases.Find(sentences, witnesses);
        _places = new(_matches.Sum(matches => matches.Length));
        _phrases = new(_places.Capacity / 2);
        _digestOfCopies = new(sentences.Count);
        foreach (var witness in witnesses) _digestOfOwnKeys = Hashing.Mix(_digestOfOwnKeys, Hashing.Of(witness.OwnKey));
        for (var number = 0; number < sentences.Count; number++) Add(number);
    }

    /// <summary>It stays the same as long as the votes on a sentence's phrases do.</summary>
    public ulong SignatureOf(int sentence)
    {
        var signature = Hashing.Mix(_digestOfOwnKeys, _digestOfCopies[_sentences[sentence].Hash]);
        foreach (var match in _matches[sentence]) signature = Hashing.Mix(signature, _phrases[match.Phrase].Digest);
        return signature;
    }

    public IEnumerable<Occurrence> PlacesIn(int sentence) =>
        _matches[sentence].Where(match => !match.IsOpaque).Select(match => PlaceOf(sentence, match));

    public Occurrence At(int sentence, TokenRange tokens) =>
        new(File: null, sentence, tokens, _sentences[sentence].Hash, Treatment.Of(tokens, _sentences[sentence].TokenTags));

    public Precedents PrecedentsOf(Occurrence place)
    {
        var words = _sentences[place.Sentence].WordsOf(place.Tokens);
        if (words.Length > Phrase.MaxLength) return new(Usage.None, []);

        var inCorpus = new Testimony[_witnesses.Length];
        for (var number = 0; number < inCorpus.Length; number++)
            inCorpus[number] = _witnesses[number].Index.On(words, _witnesses[number].OwnKey);
        return new(UsageOf(Phrase.HashOf(words)), inCorpus);
    }

    private void Add(int sentence)
    {
        ulong digestOfSentence = 0;
        for (var index = 0; index < _matches[sentence].Length; index++)
        {
            ref readonly var match = ref _matches[sentence][index];
            ref var phrase = ref CollectionsMarshal.GetValueRefOrAddDefault(_phrases, match.Phrase, out var isKnown);
            if (!isKnown) phrase.Digest = StampOf(_sentences[sentence].WordsOf(match.Tokens));
            if (match.IsOpaque) continue;

            _places.Add((sentence, index, phrase.LastPlace));
            phrase.LastPlace = _places.Count;
            phrase.Digest += match.Digest;
            digestOfSentence += Hashing.Mix(match.Digest, match.Phrase);
        }

        CollectionsMarshal.GetValueRefOrAddDefault(_digestOfCopies, _sentences[sentence].Hash, out _) += digestOfSentence;
    }

    private ulong StampOf(ReadOnlySpan<uint> words)
    {
        ulong stamp = 0;
        foreach (var witness in _witnesses) stamp = Hashing.Mix(stamp, (ulong)witness.Index.StampOf(words));
        return stamp;
    }

    private Occurrence PlaceOf(int sentence, PhraseMatch match) =>
        new(File: null, sentence, match.Tokens, _sentences[sentence].Hash, match.Treatment);

    private Usage UsageOf(ulong phrase)
    {
        lock (_usages)
        {
            if (_usages.TryGetValue(phrase, out var known)) return known;

            var usage = _usages[phrase] = new();
            for (var link = _phrases.GetValueOrDefault(phrase).LastPlace; link > 0; link = _places[link - 1].Previous)
            {
                var (sentence, match, _) = _places[link - 1];
                usage.Places.Add(PlaceOf(sentence, _matches[sentence][match]));
            }

            usage.Places.Reverse();
            return usage;
        }
    }

    private record struct PhraseEntry(ulong Digest, int LastPlace);
}
