using NerLsp.Corpus.Text;
using NerLsp.Review.Editing;

namespace NerLsp.Review.Navigation;

/// <summary>
/// The steps by which a selection grows: word, predicted name, each entity without and with its tags, sentence, line.
/// </summary>
internal static class Enclosures
{
    /// <returns>File ranges from the inside out, each larger than the last.</returns>
    public static List<TextRange> At(DocumentReview review, int offset)
    {
        var (document, plain) = (review.Document, review.Document.Plain.ToPlain(offset));
        var steps = new List<TextRange>();
        if (Words.At(document.Plain.Text, plain) is { IsEmpty: false } word) Add(document.Plain.ToSource(word));
        if (EntityDescriptions.UntaggedAt(document, review.View, offset) is { } guess) Add(WithItsTags(guess.Span));
        for (var entity = document.EntityAt(offset); entity is not null; entity = entity.Parent)
        {
            Add(new(entity.Open.End, entity.Close.Start));
            Add(entity.Source);
        }

        if (review.View?.SentenceAt(plain) is { Range.IsEmpty: false } sentence) Add(WithItsTags(sentence.Range));
        Add(review.Lines[review.Lines.PositionOf(offset).Line]);
        return steps.Count > 0 ? steps : [TextRange.At(offset)];

        TextRange WithItsTags(TextRange span) => document.Overlapping(span).Where(entity => span.Contains(entity.Span))
            .Aggregate(document.Plain.ToSource(span), (range, entity) => range.Union(entity.Source));

        void Add(TextRange range)
        {
            var last = steps.Count > 0 ? steps[^1] : TextRange.At(offset);
            if (range != last && range.Contains(last)) steps.Add(range);
        }
    }
}
