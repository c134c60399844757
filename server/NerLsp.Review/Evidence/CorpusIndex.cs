using System.Collections.Concurrent;
using NerLsp.Corpus;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Evidence;

/// <summary>
/// Every mention of a corpus, and every other place where the same words stand. Files come and go one by one. Thread-safe.
/// </summary>
internal sealed class CorpusIndex
{
    // Past these, weighing everything again costs less than telling what has changed.
    private const int MostChangesKept = 64;
    private const int MostSentencesInAChange = 200;

    private const int Nobody = -1;

    private readonly Lock _lock = new();
    private readonly MentionIndex _mentions = new();
    private readonly ConcurrentDictionary<string, int> _ownerOfKey = new();
    private readonly ConcurrentDictionary<string, List<SavedSentence>> _files = new();
    private readonly TagCounts _counts = new();
    private readonly List<(int Owner, IndexedSentence[]? Sentences)> _latestChanges = [];
    private int _lastOwner;
    private int _fileCount;
    private int _changes;

    /// <summary>It stays the same for as long as the evidence does.</summary>
    public int Mark
    {
        get
        {
            lock (_lock) return _changes;
        }
    }

    /// <summary>Adds a file, or replaces what was known of it.</summary>
    /// <param name="key">The file's full path, or any other name that is its alone.</param>
    public void Set(string key, IReadOnlyList<AnnotatedText> documents, TypeNames names)
    {
        var owner = _ownerOfKey.GetOrAdd(key, _ => Interlocked.Increment(ref _lastOwner));
        var sentences = SavedSentence.AllIn(key, documents, names, owner);
        lock (_lock)
        {
            var earlier = _files.GetValueOrDefault(key) ?? [];
            var (head, tail) = CommonEnds.Of(
                earlier, sentences, (left, right) =>
                    left.Words.SequenceEqual(right.Words) && left.Tags.SequenceEqual(right.Tags));
            var atStart = Enumerable.Range(0, head).Select(Index.FromStart);
            foreach (var index in atStart.Concat(Enumerable.Range(1, tail).Select(Index.FromEnd)))
            {
                earlier[index].Place = sentences[index].Place;
                sentences[index] = earlier[index];
            }
            _files[key] = sentences;
            _fileCount = _files.Count;
            Change(owner, earlier[head..^tail], sentences[head..^tail]);
        }
    }

    public void Remove(string key)
    {
        lock (_lock)
        {
            if (!_files.TryRemove(key, out var sentences)) return;
            _fileCount = _files.Count;
            Change(_ownerOfKey[key], sentences, []);
        }
    }

    /// <summary>The sentences of other files that have come or gone since a mark.</summary>
    /// <returns>Null if they are too many to list.</returns>
    public List<IndexedSentence>? ChangedSince(int mark, string? ownKey)
    {
        lock (_lock)
        {
            if (_changes - mark > _latestChanges.Count) return null;
            var missed = _latestChanges.TakeLast(_changes - mark).Where(change => change.Owner != OwnerOf(ownKey)).ToList();
            return missed.Exists(change => change.Sentences is null) ? null : [.. missed.SelectMany(change => change.Sentences!)];
        }
    }

    /// <inheritdoc cref="MentionIndex.CountAll"/>
    public void CountAll() => _mentions.CountAll();

    public void AddCountsTo(TagCounts counts)
    {
        lock (_lock) counts.Include(_counts);
    }

    /// <param name="ownKey">That of the text under review, whose indexed copy must not count.</param>
    public void AddTo(OtherMentions others, IndexedSentence sentence, string? ownKey)
    {
        if (HasOtherThan(ownKey)) _mentions.AddTo(others, sentence, OwnerOf(ownKey), (Own: false, Others: true));
    }

    /// <summary>Adds the stretches of some words that are tagged somewhere.</summary>
    public void FindTagged(uint[] words, List<TokenRange> stretches, string? ownKey)
    {
        if (HasOtherThan(ownKey)) _mentions.FindPhrases(words, stretches);
    }

    /// <summary>In no set order.</summary>
    public IEnumerable<(SavedSentence Sentence, Occurrence Place)> PlacesOf(ReadOnlySpan<uint> phrase, string? ownKey)
    {
        var owner = OwnerOf(ownKey);
        var places = HasOtherThan(ownKey) ? _mentions.PlacesOf(phrase) : [];
        return places.Where(place => place.Sentence.Owner != owner).Select(place => ((SavedSentence)place.Sentence, place));
    }

    private int OwnerOf(string? key) => key is not null && _ownerOfKey.TryGetValue(key, out var owner) ? owner : Nobody;

    // A large file is often alone, and its saved copy is then not worth counting.
    private bool HasOtherThan(string? key) => _fileCount > 1 || (_fileCount == 1 && (key is null || !_files.ContainsKey(key)));

    private void Change(int owner, List<SavedSentence> gone, List<SavedSentence> come)
    {
        if (gone.Count + come.Count == 0) return;
        _mentions.Change(gone, come, listsChanges: false);
        foreach (var sentence in gone) _counts.Add(sentence.Tags, sign: -1);
        foreach (var sentence in come) _counts.Add(sentence.Tags, sign: 1);
        _changes++;
        _latestChanges.Add((owner, gone.Count + come.Count <= MostSentencesInAChange ? [.. gone, .. come] : null));
        if (_latestChanges.Count > MostChangesKept) _latestChanges.RemoveAt(0);
    }
}

/// <summary>An index as the evidence for one file.</summary>
/// <param name="OwnKey">The key under which the index has the file itself.</param>
internal readonly record struct Witnesses(CorpusIndex Index, string? OwnKey);
