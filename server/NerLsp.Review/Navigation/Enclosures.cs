using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Descriptions;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Navigation;

/// <summary>
/// The steps by which a selection grows: word, predicted name, each entity without and with its tags, sentence, line.
/// </summary>
internal static class Enclosures
{
    /// <returns>From the inside out, each larger than the last.</returns>
    public static List<FileRange> At(FileReview review, int offset)
    {
        var lines = review.File.Lines;
        var around = review.File.CursorAt(offset) is { } cursor ? Around(review, cursor) : [];
        var steps = new List<FileRange>();
        foreach (var range in around.Append(lines[lines.PositionOf(offset).Line]))
        {
            var last = steps.Count > 0 ? steps[^1] : FileRange.At(offset);
            if (range != last && range.Contains(last)) steps.Add(range);
        }

        return steps.Count > 0 ? steps : [FileRange.At(offset)];
    }

    private static IEnumerable<FileRange> Around(FileReview review, Cursor cursor)
    {
        var file = review.File;
        if (Words.At(cursor) is { Span.IsEmpty: false } word) yield return file.Locate(word);
        if (review.UntaggedAt(cursor) is { } guess) yield return WithItsTags(file, guess.Place);
        for (var entity = cursor.Entity; entity is not null; entity = entity.Parent)
        {
            var markup = file.MarkupOf(entity);
            yield return markup.Inside;
            yield return markup.Whole;
        }

        if (review.Reading.Of(cursor.Passage)?.SentenceAt(cursor.Offset) is { Range.IsEmpty: false } sentence)
            yield return WithItsTags(file, new(cursor.Passage, sentence.Range));
    }

    private static FileRange WithItsTags(AnnotatedFile file, Place place) => place.Passage.Overlapping(place.Span)
        .Where(entity => place.Span.Contains(entity.Span))
        .Select(entity => file.MarkupOf(entity).Whole)
        .Append(file.Locate(place))
        .Hull();
}
