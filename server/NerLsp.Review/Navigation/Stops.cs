using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Descriptions;
using NerLsp.Review.Findings;

namespace NerLsp.Review.Navigation;

internal enum Stride
{
    Word,
    Sentence,
    Page,
    Suggestion,
}

/// <summary>The places that the keys can select in a document: its words, tags and suggestions.</summary>
internal sealed class Stops(FileReview review)
{
    private readonly Suggestions _suggestions = new(review);

    public Pages Pages { get; } = new(review);

    public Place? First => Pages.Count == 0 ? null : StartOf(0);

    /// <summary>The tag or the suggestion at a cursor, or else its word.</summary>
    public static Place? At(FileReview review, Cursor cursor) =>
        cursor.Entity?.Place
            ?? review.UntaggedAt(cursor)?.Place
            ?? (Words.At(cursor) is { Span.IsEmpty: false } word ? word : null);

    /// <returns>Null at the end of the file.</returns>
    public Place? Beside(Place selected, Stride stride, bool isForward)
    {
        if (Pages.Count == 0) return null;
        var sentences = Pages.SentencesFrom(selected, isForward);
        var candidates = stride switch
        {
            Stride.Word => sentences.SelectMany(sentence => InOrder(In(sentence))).Where(IsAhead),
            Stride.Suggestion => sentences.SelectMany(sentence => InOrder(SuggestedIn(sentence))).Where(IsAhead),
            Stride.Sentence => sentences.Skip(1).SelectMany(In),
            _ => Pages.NumberOf(selected) + (isForward ? 1 : -1) is var page && page >= 0 && page < Pages.Count
                ? Pages.SentencesOn(page).SelectMany(In)
                : [],
        };
        return candidates.Cast<Place?>().FirstOrDefault();

        IEnumerable<Place> InOrder(IEnumerable<Place> places) => isForward ? places : places.Reverse();

        bool IsAhead(Place stop) => isForward ? Precedes(selected, stop) : Precedes(stop, selected);
    }

    /// <summary>A tag comes before what is inside it.</summary>
    private bool Precedes(Place left, Place right) =>
        review.File.StartsBefore(left, right) || (!review.File.StartsBefore(right, left) && left.Span.End > right.Span.End);

    private Place? StartOf(int page) => Pages.SentencesOn(page).SelectMany(In).Cast<Place?>().FirstOrDefault();

    private List<Place> SuggestedIn(Place sentence) =>
        _suggestions.In(sentence).Select(finding => finding.Place).InReadingOrder(place => place.Span);

    private IEnumerable<Place> In(Place sentence) =>
        Words.PartsAround(sentence)
            .Concat(sentence.Passage.Overlapping(sentence.Span).Select(entity => entity.Span))
            .Concat(SuggestedIn(sentence).Select(place => place.Span))
            .Where(span => !span.IsEmpty && sentence.Span.Start <= span.Start && span.Start < sentence.Span.End)
            .Distinct()
            .InReadingOrder(span => span)
            .Select(span => sentence with { Span = span });
}
