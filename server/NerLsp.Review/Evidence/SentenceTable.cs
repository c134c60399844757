using System.Runtime.InteropServices;

namespace NerLsp.Review.Evidence;

/// <summary>Finds the sentences that have some words, and the copies of a sentence. Not thread-safe.</summary>
internal sealed class SentenceTable
{
    private const int LeastGapsToClose = 1000;

    // A sentence that goes leaves a gap, so that the long lists of common words need not be searched for it.
    private readonly List<IndexedSentence?> _sentences = [];
    private readonly List<int> _earlierCopy = [];
    private readonly Dictionary<uint, int> _lastCopy = [];
    private readonly Dictionary<uint, List<int>> _slotsOfWord = [];

    public int Count { get; private set; }

    public IEnumerable<IndexedSentence> All => _sentences.OfType<IndexedSentence>();

    public void Add(IndexedSentence sentence)
    {
        var slot = sentence.Slot = _sentences.Count;
        _sentences.Add(sentence);
        _earlierCopy.Add(_lastCopy.GetValueOrDefault(sentence.Hash, -1));
        _lastCopy[sentence.Hash] = slot;
        foreach (var word in sentence.Words)
        {
            var slots = CollectionsMarshal.GetValueRefOrAddDefault(_slotsOfWord, word, out _) ??= new(1);
            if (slots.Count == 0 || slots[^1] != slot) slots.Add(slot);
        }
        Count++;
    }

    public void Remove(IndexedSentence sentence)
    {
        _sentences[sentence.Slot] = null;
        Count--;
        if (_sentences.Count - Count > Count + LeastGapsToClose) CloseGaps();
    }

    /// <summary>For after a large load.</summary>
    public void TrimExcess()
    {
        foreach (var slots in _slotsOfWord.Values) slots.TrimExcess();
    }

    public IEnumerable<IndexedSentence> CopiesOf(uint hash)
    {
        for (var slot = _lastCopy.GetValueOrDefault(hash, -1); slot >= 0; slot = _earlierCopy[slot])
        {
            if (_sentences[slot] is { } copy) yield return copy;
        }
    }

    /// <summary>In no set order.</summary>
    public List<Occurrence> PlacesOf(ReadOnlySpan<uint> phrase)
    {
        List<int>? fewest = null;
        foreach (var word in phrase)
        {
            if (!_slotsOfWord.TryGetValue(word, out var slots)) return [];
            if (fewest is null || slots.Count < fewest.Count) fewest = slots;
        }
        var places = new List<Occurrence>();
        foreach (var slot in CollectionsMarshal.AsSpan(fewest))
        {
            if (_sentences[slot] is { } sentence) AddPlaces(sentence, phrase, places);
        }
        return places;
    }

    public static void AddPlaces(IndexedSentence sentence, ReadOnlySpan<uint> phrase, List<Occurrence> places)
    {
        for (var at = 0; sentence.Words.AsSpan(at).IndexOf(phrase) is >= 0 and var distance; at += distance + 1)
            places.Add(new(sentence, new(at + distance, at + distance + phrase.Length)));
    }

    private void CloseGaps()
    {
        var staying = All.ToList();
        _sentences.Clear();
        _earlierCopy.Clear();
        _lastCopy.Clear();
        _slotsOfWord.Clear();
        Count = 0;
        staying.ForEach(Add);
    }
}
