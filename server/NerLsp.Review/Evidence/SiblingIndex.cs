using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Evidence;

/// <summary>
/// The passages of one file as evidence for each other, so that documents in one file count as they would in a file each.
/// It follows the versions of the file, and indexes only the passages that changed. Not thread-safe.
/// </summary>
internal sealed class SiblingIndex
{
    private CorpusIndex _index = new();
    private IndexedFile[] _indexed = [];
    private TypeNames? _names;
    private int _lastKey;

    /// <returns>The witnesses of each passage, or none for a file with one passage.</returns>
    public Witnesses[] Update(AnnotatedFile file)
    {
        var documents = file.Passages.Count > 1 ? file.Documents() : [];
        var (head, tail) = file.Types == _names ? CommonEnds.Of(_indexed, documents, AreAlike) : (0, 0);
        var changed = head + tail == 0 ? [] : _indexed[head..^tail];
        if (head + tail == 0) _index = new();

        // A passage that was edited keeps its key, so that the index can tell which of its sentences are new.
        var coming = documents[head..^tail];
        foreach (var gone in changed.Skip(coming.Count)) _index.Remove(gone.Key);
        var fresh = coming.Select((document, number) =>
            _index.Set(number < changed.Length ? changed[number].Key : $"{++_lastKey}", [document], file.Types));
        _indexed = [.. _indexed[..head], .. fresh, .. _indexed[^tail..]];
        _names = file.Types;

        // An unchanged passage may have moved in the file.
        foreach (var (indexed, document) in _indexed.Zip(documents)) indexed.Documents = [document];
        return Array.ConvertAll(_indexed, indexed => new Witnesses(_index, indexed.Key));
    }

    private static bool AreAlike(IndexedFile indexed, AnnotatedText document) =>
        indexed.Documents is [var known]
        && known.Text == document.Text
        && known.Entities.SequenceEqual(document.Entities)
        && known.Breaks.SequenceEqual(document.Breaks);
}
