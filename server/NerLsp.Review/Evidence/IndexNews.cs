namespace NerLsp.Review.Evidence;

/// <summary>How far a reader has followed an index.</summary>
internal readonly record struct IndexMark(int Phrases, int Changes);

/// <summary>What has happened to an index since a mark.</summary>
/// <param name="TaggedPhrases">Those that had never been tagged before.</param>
/// <param name="ChangedWords">Those of the sentences that came or went. Null stands for any word.</param>
internal sealed record IndexNews(IndexMark Mark, List<Phrase> TaggedPhrases, HashSet<uint>? ChangedWords);

/// <summary>Records the changes of an index, so that its readers redo only what depends on them. Not thread-safe.</summary>
internal sealed class IndexJournal
{
    // Past these, looking at every phrase again costs less than telling which have changed.
    private const int MostChangesKept = 16;
    private const int MostWordsKept = 2000;

    private readonly HashSet<ulong> _everTagged = [];
    private readonly List<Phrase> _taggedInOrder = [];
    private readonly List<uint[]?> _latestChanges = [];
    private int _changes;

    public IndexMark Now => new(_taggedInOrder.Count, _changes);

    public void NoteTagged(IEnumerable<Phrase> phrases) =>
        _taggedInOrder.AddRange(phrases.Where(phrase => _everTagged.Add(phrase.Hash)));

    public void NoteChanged(ReadOnlySpan<uint> words)
    {
        if (words.IsEmpty) return;

        _changes++;
        _latestChanges.Add(words.Length <= MostWordsKept ? words.ToArray() : null);
        if (_latestChanges.Count > MostChangesKept) _latestChanges.RemoveAt(0);
    }

    /// <returns>Null if nothing has happened.</returns>
    public IndexNews? Since(IndexMark mark)
    {
        var now = Now;
        if (now == mark) return null;

        var missed = _changes - mark.Changes;
        var changes = _latestChanges.TakeLast(missed).OfType<uint[]>().ToList();
        return new(now, _taggedInOrder[mark.Phrases..], changes.Count == missed ? [.. changes.SelectMany(words => words)] : null);
    }
}
