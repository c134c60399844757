using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Descriptions;

/// <summary>An entity that the model sees and the file lacks.</summary>
internal readonly record struct UntaggedEntity(Place Place, PassageReading Reading, ReadSentence Sentence, Mention Mention)
{
    public Prediction Prediction => Reading.PredictionOf(Sentence, Mention);
}

internal static class UntaggedEntities
{
    /// <summary>The innermost predicted entity at a cursor, unless a tag there is as close.</summary>
    public static UntaggedEntity? UntaggedAt(this FileReview review, Cursor cursor)
    {
        var passage = cursor.Passage;
        if (cursor.IsOnMarkup || review.Reading.Of(passage) is not { } reading) return null;
        if (reading.SentenceAt(cursor.Offset) is not { } sentence) return null;

        foreach (var mention in sentence.Reading.Best.Reverse())
        {
            var place = new Place(passage, sentence.SpanOf(mention.Tokens));
            var isAtCursor = review.File.Locate(place).Touches(FileRange.At(cursor.InFile));
            var isCloser = cursor.Entity is not { } tagged || tagged.Span.Contains(place.Span);
            if (isAtCursor && isCloser && passage.EntityOn(place.Span) is null) return new(place, reading, sentence, mention);
        }

        return null;
    }
}
