using NerLsp.Corpus;
using NerLsp.Corpus.Text;

namespace NerLsp.Tagging.Scoring;

/// <summary>
/// Lays two annotations of one text side by side, although their formats space it and cut it into documents differently.
/// </summary>
internal static class TextAlignment
{
    /// <returns>The entities of <paramref name="others"/>, for each of <paramref name="documents"/> and in its offsets.</returns>
    public static List<List<EntitySpan>> Project(
        IReadOnlyList<AnnotatedText> others, IReadOnlyList<AnnotatedText> documents, string otherName)
    {
        var (from, to) = (VisiblePlaces(others), VisiblePlaces(documents));
        var same = 0;
        while (same < Math.Min(from.Count, to.Count)
            && others[from[same].Document].Text[from[same].Offset] == documents[to[same].Document].Text[to[same].Offset])
            same++;
        if (same < Math.Max(from.Count, to.Count))
        {
            var place = same < to.Count
            ? $" at {documents[to[same].Document].Name}:"
                + $"{documents[to[same].Document].Locate(new(to[same].Offset, to[same].Offset + 1))}"
            : " by going on longer";
            throw new InputException(otherName, $"its text differs from the other annotation's{place}");
        }

        var projected = documents.Select(_ => new List<EntitySpan>()).ToList();
        foreach (var (number, other) in others.Index())
        {
            foreach (var entity in other.Entities)
            {
                var (first, last) = (IndexOf(number, entity.Range.Start), IndexOf(number, entity.Range.End) - 1);
                if (first > last) continue;
                var end =
                    to[last].Document == to[first].Document ? to[last].Offset + 1 : documents[to[first].Document].Text.Length;
                projected[to[first].Document].Add(entity with { Range = new(to[first].Offset, end) });
            }
        }

        return projected;

        int IndexOf(int document, int offset) =>
            from.BinarySearch((document, offset)) is var index && index >= 0 ? index : ~index;
    }

    /// <summary>A document's entities without spacing at their edges, as <see cref="Project"/> gives them.</summary>
    public static IEnumerable<EntitySpan> Tight(AnnotatedText document) => document.Entities.Select(entity =>
    {
        var (start, end) = entity.Range;
        while (end - start > 1 && Tokenizer.IsSpace(document.Text[start])) start++;
        while (end - start > 1 && Tokenizer.IsSpace(document.Text[end - 1])) end--;
        return entity with { Range = new TextRange(start, end) };
    });

    private static List<(int Document, int Offset)> VisiblePlaces(IReadOnlyList<AnnotatedText> documents)
    {
        var places = new List<(int, int)>();
        foreach (var (number, document) in documents.Index())
        {
            for (var offset = 0; offset < document.Text.Length; offset++)
                if (!Tokenizer.IsSpace(document.Text[offset])) places.Add((number, offset));
        }

        return places;
    }
}
