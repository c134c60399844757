using System.Runtime.InteropServices;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Evidence;

/// <param name="File">Null in the document under review.</param>
/// <param name="Sentence">An index into the file's or the document's sentences.</param>
/// <param name="SentenceHash">Equal for copies of a sentence.</param>
internal readonly record struct Occurrence(
    IndexedFile? File, int Sentence, TokenRange Tokens, uint SentenceHash, Treatment Treatment);

/// <summary>All places where some words stand, in a document or in a corpus.</summary>
internal sealed class Usage
{
    // Longer lists are counted through a table, or a name in every sentence would take quadratic time.
    private const int LongestScan = 16;

    private Dictionary<(Treatment, IndexedFile?, uint?), int>? _counts;
    private Treatment[]? _treatments;

    public static Usage None { get; } = new();

    public List<Occurrence> Places { get; } = [];

    public Treatment[] Treatments => _treatments ??= [.. Places.Select(place => place.Treatment).Distinct()];

    /// <summary>The places with a treatment, outside one file.</summary>
    /// <param name="exceptCopiesOf">A copy of a sentence with its tags is no second opinion on them.</param>
    public int Count(Treatment treatment, IndexedFile? exceptFile, uint? exceptCopiesOf)
    {
        if (Places.Count <= LongestScan)
        {
            var count = 0;
            foreach (ref readonly var place in CollectionsMarshal.AsSpan(Places))
                if (place.Treatment == treatment
                    && (exceptFile is null || place.File != exceptFile)
                    && place.SentenceHash != exceptCopiesOf)
                    count++;
            return count;
        }

        var counts = _counts ??= Tabulate();
        return Outside(null) - (exceptCopiesOf is null ? 0 : Outside(exceptCopiesOf));

        int Outside(uint? sentence) =>
            counts.GetValueOrDefault((treatment, null, sentence))
            - (exceptFile is null ? 0 : counts.GetValueOrDefault((treatment, exceptFile, sentence)));
    }

    private Dictionary<(Treatment, IndexedFile?, uint?), int> Tabulate()
    {
        var counts = new Dictionary<(Treatment, IndexedFile?, uint?), int>();
        foreach (var place in Places)
        {
            Add(place, null);
            if (place.File is not null) Add(place, place.File);
        }

        return counts;

        void Add(Occurrence place, IndexedFile? file)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(counts, (place.Treatment, file, null), out _)++;
            CollectionsMarshal.GetValueRefOrAddDefault(counts, (place.Treatment, file, place.SentenceHash), out _)++;
        }
    }
}
