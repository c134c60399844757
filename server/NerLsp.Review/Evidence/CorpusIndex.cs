using System.Runtime.InteropServices;
using NerLsp.Corpus;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Evidence;

/// <summary>
/// Every mention of a corpus, and every other place where the same words stand. Files come and go one by one.
/// Thread-safe.
/// </summary>
internal sealed class CorpusIndex
{
    // Counted over all indexes, so that no two changes of any of them have the same number.
    private static long _lastChange;

    private readonly Lock _lock = new();
    private readonly Vocabulary _vocabulary = new();
    private readonly Dictionary<string, IndexedFile> _files = [];
    private readonly Dictionary<uint, WordEntry> _words = [];
    private readonly Dictionary<ulong, (uint FirstWord, Usage Usage)> _usages = [];
    private readonly HashSet<ulong> _everTagged = [];
    private readonly List<Phrase> _taggedInOrder = [];
    private readonly TagCounts _counts = new();

    /// <summary>Adds a file, or replaces what was known of it.</summary>
    /// <param name="key">The file's full path, or any other name that is its alone.</param>
    public IndexedFile Set(string key, IReadOnlyList<AnnotatedText> documents, TypeNames names)
    {
        IndexedFile file;
        lock (_vocabulary) file = new(key, documents, names, _vocabulary);
        lock (_lock)
        {
            Remove(key);
            _files[key] = file;
            Account(file, isComing: true);
        }

        return file;
    }

    public void Remove(string key)
    {
        lock (_lock)
        {
            if (_files.Remove(key, out var file)) Account(file, isComing: false);
        }
    }

    /// <summary>The phrases that have ever been tagged, apart from the first few, in the order in which they came.</summary>
    public List<Phrase> TaggedPhrasesAfter(int count)
    {
        lock (_lock) return _taggedInOrder[count..];
    }

    public void AddCountsTo(TagCounts counts)
    {
        lock (_lock) counts.Include(_counts);
    }

    /// <summary>A number that changes whenever a file that may have a phrase comes or goes.</summary>
    public long StampOf(ReadOnlySpan<uint> phrase)
    {
        var stamp = long.MaxValue;
        lock (_lock)
        {
            foreach (var word in phrase) stamp = Math.Min(stamp, _words.TryGetValue(word, out var entry) ? entry.LastChange : 0);
        }

        return stamp;
    }

    /// <param name="ownKey">That of the text under review, whose indexed copy must not count.</param>
    public Testimony On(ReadOnlySpan<uint> phrase, string? ownKey)
    {
        lock (_lock) return new(UsageOf(phrase), ownKey is null ? null : _files.GetValueOrDefault(ownKey));
    }

    private Usage UsageOf(ReadOnlySpan<uint> phrase)
    {
        var hash = Phrase.HashOf(phrase);
        if (_usages.TryGetValue(hash, out var known)) return known.Usage;

        List<IndexedFile>? fewest = null;
        foreach (var word in phrase)
        {
            if (!_words.TryGetValue(word, out var entry)) return Usage.None;
            if (fewest is null || entry.Files.Count < fewest.Count) fewest = entry.Files;
        }

        var usage = new Usage();
        foreach (var file in fewest!) file.Find(phrase, usage.Places);
        _usages[hash] = (phrase[0], usage);
        return usage;
    }

    private void Account(IndexedFile file, bool isComing)
    {
        var change = Interlocked.Increment(ref _lastChange);
        foreach (var word in file.Words)
        {
            ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(_words, word, out var isKnown);
            if (entry.LastChange == change) continue;

            entry = new(isKnown ? entry.Files : [], change);
            if (isComing) entry.Files.Add(file);
            else entry.Files.Remove(file);
        }

        foreach (var (phrase, known) in _usages)
        {
            if (_words[known.FirstWord].LastChange == change) _usages.Remove(phrase);
        }

        _counts.Add(file, isComing ? 1 : -1);
        if (isComing) _taggedInOrder.AddRange(file.TaggedPhrases().Where(phrase => _everTagged.Add(phrase.Hash)));
    }

    private readonly record struct WordEntry(List<IndexedFile> Files, long LastChange);
}

/// <summary>An index as the evidence for one document.</summary>
/// <param name="OwnKey">The key under which the index has the document itself.</param>
internal readonly record struct Witnesses(CorpusIndex Index, string? OwnKey);
