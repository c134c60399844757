using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Evidence;

/// <summary>
/// The other places of a document's phrases, in it and in its corpus. A keystroke changes few of them, so each sentence
/// gets a signature of all that its verdicts depend on, and places are listed only on demand. Thread-safe.
/// </summary>
internal sealed class DocumentEvidence
{
    private readonly IReadOnlyList<JudgedSentence> _sentences;
    private readonly PhraseTable _phrases;
    private readonly CorpusIndex? _corpus;
    private readonly string? _path;
    private readonly Dictionary<int, Usage> _usages = [];
    private readonly PhraseMatch[][] _matches;
    private readonly ulong[] _digestOfPhrase;
    private readonly Dictionary<uint, ulong> _digestOfCopies;
    private readonly ulong _digestOfCorpus;

    // The places of each phrase as a linked list, from the last one back. Links are stored plus one, so that 0 ends it.
    private readonly int[] _lastPlace;
    private readonly (int Sentence, int Match, int Previous)[] _places;

    public DocumentEvidence(IReadOnlyList<JudgedSentence> sentences, PhraseTable phrases, CorpusIndex? corpus, string? path)
    {
        (_sentences, _phrases, _corpus, _path) = (sentences, phrases, corpus, path);
        lock (phrases)
        {
            _digestOfCorpus = Hashing.Mix((ulong)(corpus?.Read(Update) ?? Update(null)), Hashing.Of(path));
            _matches = [.. sentences.Select(sentence => sentence.Matches!.Matches)];
            (_digestOfPhrase, _lastPlace) = (new ulong[phrases.Count], new int[phrases.Count]);
        }

        (_places, _digestOfCopies) = (new (int, int, int)[_matches.Sum(matches => matches.Length)], new(sentences.Count));
        for (int number = 0, place = 0; number < _matches.Length; number++)
        {
            ulong ofSentence = 0;
            for (var index = 0; index < _matches[number].Length; index++)
            {
                var match = _matches[number][index];
                (_places[place], _lastPlace[match.Phrase]) = ((number, index, _lastPlace[match.Phrase]), ++place);
                _digestOfPhrase[match.Phrase] += match.Digest;
                ofSentence += Hashing.Mix(match.Digest, (ulong)match.Phrase);
            }

            _digestOfCopies[sentences[number].Hash] = _digestOfCopies.GetValueOrDefault(sentences[number].Hash) + ofSentence;
        }

        long Update(CorpusIndex.Reader? reader)
        {
            phrases.Update(sentences, reader);
            return reader?.Version ?? 0;
        }
    }

    /// <summary>It stays the same as long as the votes on a sentence's phrases do.</summary>
    public ulong SignatureOf(int sentence)
    {
        var signature = Hashing.Mix(_digestOfCorpus, _digestOfCopies[_sentences[sentence].Hash]);
        foreach (var match in _matches[sentence]) signature = Hashing.Mix(signature, _digestOfPhrase[match.Phrase]);
        return signature;
    }

    public IEnumerable<Occurrence> PlacesIn(int sentence) => _matches[sentence].Select(match => PlaceOf(sentence, match));

    public Occurrence At(int sentence, TextRange tokens) =>
        new(null, sentence, tokens, _sentences[sentence].Hash, Treatment.Of(tokens, _sentences[sentence].TokenTags));

    public Precedents PrecedentsOf(Occurrence place)
    {
        var sentence = _sentences[place.Sentence];
        var inDocument = UsageOf(sentence.WordsOf(place.Tokens));
        return _corpus?.Read(reader => new Precedents(
            inDocument, reader.UsageOf(sentence.WordsOf(place.Tokens)), reader.FileAt(_path)))
            ?? new(inDocument, Usage.None, null);
    }

    private Occurrence PlaceOf(int sentence, PhraseMatch match) =>
        new(null, sentence, match.Tokens, _sentences[sentence].Hash, match.Treatment);

    private Usage UsageOf(ReadOnlySpan<uint> words)
    {
        lock (_phrases)
        {
            var phrase = _phrases.NumberOf(words);
            if ((uint)phrase >= _lastPlace.Length) return Usage.None;
            if (_usages.TryGetValue(phrase, out var known)) return known;
            var usage = _usages[phrase] = new();
            for (var link = _lastPlace[phrase]; link > 0; link = _places[link - 1].Previous)
                usage.Places.Add(
                    PlaceOf(_places[link - 1].Sentence, _matches[_places[link - 1].Sentence][_places[link - 1].Match]));
            usage.Places.Reverse();
            return usage;
        }
    }
}
