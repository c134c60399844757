using NerLsp.Corpus;
using NerLsp.Corpus.Passages;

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
        var (head, tail) = file.Types == _names ? UnchangedEnds(documents) : (0, 0);
        if (head + tail == 0) _index = new();
        else foreach (var gone in _indexed[head..^tail]) _index.Remove(gone.Key);

        var fresh = documents[head..^tail].Select(document => _index.Set($"{++_lastKey}", [document], file.Types));
        _indexed = [.. _indexed[..head], .. fresh, .. _indexed[^tail..]];
        _names = file.Types;

        // An unchanged passage may have moved in the file.
        foreach (var (indexed, document) in _indexed.Zip(documents)) indexed.Documents = [document];
        return Array.ConvertAll(_indexed, indexed => new Witnesses(_index, indexed.Key));
    }

    /// <summary>How many passages at the start and at the end are as they were.</summary>
    private (int Head, int Tail) UnchangedEnds(List<AnnotatedText> documents)
    {
        var shorter = Math.Min(documents.Count, _indexed.Length);
        var head = 0;
        while (head < shorter && AreAlike(_indexed[head].Documents[0], documents[head])) head++;
        var tail = 0;
        while (head + tail < shorter && AreAlike(_indexed[^(tail + 1)].Documents[0], documents[^(tail + 1)])) tail++;
        return (head, tail);
    }

    private static bool AreAlike(AnnotatedText left, AnnotatedText right) =>
        left.Text == right.Text && left.Entities.SequenceEqual(right.Entities) && left.Breaks.SequenceEqual(right.Breaks);
}
