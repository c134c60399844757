using System.Runtime.InteropServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Consistency;

/// <summary>What the faults that need no model ask of a corpus: its sentences, and its habits. Thread-safe.</summary>
internal sealed class CorpusFacts
{
    private readonly Lock _lock = new();
    private readonly Dictionary<string, (OddTags Tags, ulong[] Hashes)> _files = [];
    private readonly Dictionary<ulong, List<(string Key, SentenceCopy Copy)>> _copies = [];
    private readonly Dictionary<string, Lazy<ILookup<ulong, SentenceCopy>>> _drafts = [];
    private readonly HashSet<string> _quoted = [];
    private readonly Dictionary<string, int> _changesOfFile = [];
    private int _changes;

    public TagHabits Habits { get; } = new();

    /// <summary>It stays the same for as long as the sentences of the other files do.</summary>
    public int StampFor(string? ownKey)
    {
        lock (_lock) return _changes - (ownKey is null ? 0 : _changesOfFile.GetValueOrDefault(ownKey));
    }

    /// <summary>Adds a file, or replaces what was known of it.</summary>
    public void Set(string key, IReadOnlyList<AnnotatedText> documents, TypeNames names)
    {
        var copies = CopiesIn(documents, names);
        var tags = OddTags.In(documents.Select(document => (document.Text, document.Entities)), names);
        lock (_lock)
        {
            Habits.Replace(Forget(key), [tags]);
            _files[key] = (tags, [.. copies.Select(found => found.Hash).Distinct()]);
            foreach (var (hash, copy) in copies)
                (CollectionsMarshal.GetValueRefOrAddDefault(_copies, hash, out _) ??= new(1)).Add((key, copy));
        }
    }

    public void Remove(string key)
    {
        lock (_lock) Habits.Replace(Forget(key), []);
    }

    /// <summary>
    /// A file as an editor has it, or null once that has closed it. Its saved sentences count with the tags that they have there,
    /// or mending two copies would set each against the saved other.
    /// </summary>
    public void SetDraft(string key, AnnotatedFile? draft)
    {
        lock (_lock)
        {
            if (_quoted.Contains(key)) NoteChange(key);
            if (draft is null) _drafts.Remove(key);
            else _drafts[key] = new(
                () => CopiesIn(draft.Documents(), draft.Types).ToLookup(found => found.Hash, found => found.Copy));
        }
    }

    /// <summary>Whether another file has been compared with a sentence of this one.</summary>
    public bool IsQuoted(string key)
    {
        lock (_lock) return _quoted.Contains(key);
    }

    /// <summary>The copies of a sentence in the other files.</summary>
    public IReadOnlyList<SentenceCopy> CopiesOf(ulong hash, string? ownKey)
    {
        lock (_lock)
        {
            if (!_copies.TryGetValue(hash, out var all) || (all.Count == 1 && all[0].Key == ownKey)) return [];
            var copies = new List<SentenceCopy>();
            foreach (var saved in all.Where(entry => entry.Key != ownKey).GroupBy(entry => entry.Key, entry => entry.Copy))
            {
                _quoted.Add(saved.Key);
                copies.AddRange(_drafts.TryGetValue(saved.Key, out var draft) ? draft.Value[hash] : saved);
            }

            return copies;
        }
    }

    private void NoteChange(string key)
    {
        _changes++;
        _changesOfFile[key] = _changesOfFile.GetValueOrDefault(key) + 1;
    }

    /// <returns>The file's part of the habits, if it was known.</returns>
    private OddTags[] Forget(string key)
    {
        NoteChange(key);
        if (!_files.Remove(key, out var file)) return [];
        foreach (var hash in file.Hashes)
        {
            _copies[hash].RemoveAll(entry => entry.Key == key);
            if (_copies[hash].Count == 0) _copies.Remove(hash);
        }
        return [file.Tags];
    }

    private static List<(ulong Hash, SentenceCopy Copy)> CopiesIn(IReadOnlyList<AnnotatedText> documents, TypeNames names)
    {
        var takesAll = SentenceCopy.AreAllAnnotated(documents.Count(document => document.Entities.Count > 0), documents.Count);
        return (from document in documents
                where takesAll || document.Entities.Count > 0
                from range in SentenceSplitter.Split(document.Text, document.Breaks)
                where range.Length >= SentenceCopy.LeastLength
                let copy = SentenceCopy.Of(document, range, names)
                where copy is not null
                group copy by (Hash: Hashing.Of(range.In(document.Text)), copy.Signature) into alike
                select (alike.Key.Hash, Copy: alike.First() with { Count = alike.Count() })).ToList();
    }
}
