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
    private static long _lastNumber;

    private readonly Lock _lock = new();
    private readonly Vocabulary _vocabulary = new();
    private readonly Dictionary<string, IndexedFile> _files = [];
    private readonly Dictionary<uint, WordEntry> _words = [];
    private readonly Dictionary<ulong, (WordEntry FirstWord, Usage Usage)> _usages = [];
    private readonly IndexJournal _journal = new();
    private readonly TagCounts _counts = new();
    private long _visit;

    /// <summary>No other index has the same.</summary>
    public long Number { get; } = Interlocked.Increment(ref _lastNumber);

    /// <summary>It stays the same for as long as the evidence does.</summary>
    public IndexMark Mark
    {
        get
        {
            lock (_lock) return _journal.Now;
        }
    }

    /// <summary>Adds a file, or replaces what was known of it.</summary>
    /// <param name="key">The file's full path, or any other name that is its alone.</param>
    public IndexedFile Set(string key, IReadOnlyList<AnnotatedText> documents, TypeNames names)
    {
        IndexedFile file;
        lock (_vocabulary) file = new(key, documents, names, _vocabulary);
        lock (_lock)
        {
            if (_files.Remove(key, out var earlier)) Account(earlier, isComing: false);
            _files[key] = file;
            Account(file, isComing: true);
            _journal.NoteTagged(file.TaggedPhrases());
            _journal.NoteChanged(earlier is null ? file.Words : file.WordsChangedFrom(earlier));
            if (earlier is not null) _journal.NoteChanged(earlier.WordsChangedFrom(file));
        }

        return file;
    }

    public void Remove(string key)
    {
        lock (_lock)
        {
            if (!_files.Remove(key, out var file)) return;

            Account(file, isComing: false);
            _journal.NoteChanged(file.Words);
        }
    }

    /// <inheritdoc cref="IndexJournal.Since"/>
    public IndexNews? NewsSince(IndexMark mark)
    {
        lock (_lock) return _journal.Since(mark);
    }

    public void AddCountsTo(TagCounts counts)
    {
        lock (_lock) counts.Include(_counts);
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
        _usages[hash] = (_words[phrase[0]], usage);
        return usage;
    }

    private void Account(IndexedFile file, bool isComing)
    {
        _visit++;
        foreach (var word in file.Words)
        {
            var entry = CollectionsMarshal.GetValueRefOrAddDefault(_words, word, out _) ??= new();
            if (entry.LastVisit == _visit) continue;

            entry.LastVisit = _visit;
            if (isComing) entry.Files.Add(file);
            else entry.Files.Remove(file);
        }

        foreach (var (phrase, known) in _usages)
        {
            if (known.FirstWord.LastVisit == _visit) _usages.Remove(phrase);
        }

        _counts.Add(file, isComing ? 1 : -1);
    }

    private sealed class WordEntry
    {
        public List<IndexedFile> Files { get; } = [];

        /// <summary>Tells whether the file that is coming or going has had this word already.</summary>
        public long LastVisit { get; set; }
    }
}

/// <summary>An index as the evidence for one document.</summary>
/// <param name="OwnKey">The key under which the index has the document itself.</param>
internal readonly record struct Witnesses(CorpusIndex Index, string? OwnKey);
