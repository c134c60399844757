using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Evidence;

/// <summary>
/// Every mention of a corpus, and every other place where the same words stand. Files come and go one by one.
/// Thread-safe.
/// </summary>
internal sealed class CorpusIndex
{
    // Counted over all indexes, so that no two states of any of them have the same version.
    private static long _lastVersion;

    private readonly Lock _lock = new();
    private readonly Vocabulary _vocabulary = new();
    private readonly Dictionary<string, IndexedFile> _files = new(RealPath.Comparer);
    private readonly Dictionary<uint, List<IndexedFile>> _filesWithWord = [];
    private readonly Dictionary<ulong, int> _timesTagged = [];
    private readonly Dictionary<ulong, (uint FirstWord, Usage Usage)> _usages = [];
    private readonly PhraseStarts _taggedStarts = new();
    private readonly TagCounts _counts = new();
    private long _version;

    public IReadOnlyList<IndexedFile> Files
    {
        get
        {
            lock (_lock) return [.. _files.Values.OrderBy(file => file.Path, StringComparer.Ordinal)];
        }
    }

    /// <summary>Adds a file, or replaces what was known of it.</summary>
    public void Set(string path, IReadOnlyList<AnnotatedText> documents, TypeNames names)
    {
        IndexedFile file;
        lock (_vocabulary) file = new(path, documents, names, _vocabulary);
        lock (_lock)
        {
            Remove(path);
            Account(_files[Path.GetFullPath(path)] = file, isComing: true);
        }
    }

    public void Remove(string path)
    {
        lock (_lock)
        {
            if (_files.Remove(Path.GetFullPath(path), out var file)) Account(file, isComing: false);
        }
    }

    /// <summary>Holds the index still while a review reads it.</summary>
    public T Read<T>(Func<Reader, T> read)
    {
        lock (_lock) return read(new(this));
    }

    private void Account(IndexedFile file, bool isComing)
    {
        _version = Interlocked.Increment(ref _lastVersion);
        _counts.Add(file, isComing ? 1 : -1);
        var words = file.Words.ToHashSet();
        foreach (var word in words)
        {
            if (!isComing) _filesWithWord[word].Remove(file);
            else if (!_filesWithWord.TryAdd(word, [file])) _filesWithWord[word].Add(file);
        }

        foreach (var sentence in file.Sentences)
        {
            foreach (var tag in sentence.Tags)
            {
                var phrase = file.WordsOf(sentence, tag.Tokens);
                _timesTagged[Phrase.HashOf(phrase)] = _timesTagged.GetValueOrDefault(Phrase.HashOf(phrase)) + (isComing ? 1 : -1);
                _taggedStarts.Add(phrase);
            }
        }

        foreach (var (phrase, known) in _usages)
            if (words.Contains(known.FirstWord)) _usages.Remove(phrase);
    }

    internal sealed class Reader(CorpusIndex index)
    {
        public long Version => index._version;

        public PhraseStarts TaggedStarts => index._taggedStarts;

        public TagCounts Counts => index._counts;

        public IndexedFile? FileAt(string? path) => path is null ? null : index._files.GetValueOrDefault(Path.GetFullPath(path));

        public bool IsTaggedSomewhere(ulong phrase) => index._timesTagged.GetValueOrDefault(phrase) > 0;

        public Usage UsageOf(ReadOnlySpan<uint> words)
        {
            var hash = Phrase.HashOf(words);
            if (index._usages.TryGetValue(hash, out var known)) return known.Usage;
            List<IndexedFile>? fewest = null;
            foreach (var word in words)
                if ((index._filesWithWord.GetValueOrDefault(word) ?? []) is var files
                    && (fewest is null || files.Count < fewest.Count))
                    fewest = files;
            var usage = new Usage();
            foreach (var file in fewest!.OrderBy(file => file.Path, StringComparer.Ordinal)) file.Find(words, usage.Places);
            index._usages[hash] = (words[0], usage);
            return usage;
        }
    }
}
