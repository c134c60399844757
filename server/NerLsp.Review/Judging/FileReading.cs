using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Judging;

/// <summary>What the models make of a file's text. It holds for any tags on that text.</summary>
/// <param name="readingOf">Null for a passage that no model reads.</param>
/// <param name="sentencesOf">Also for such a passage.</param>
internal sealed class FileReading(Func<Passage, PassageReading?> readingOf, Func<Passage, IEnumerable<TextRange>> sentencesOf)
    : IEntityGuesser
{
    public PassageReading? Of(Passage passage) => readingOf(passage);

    public List<TextRange> SentencesOf(Passage passage) => [.. sentencesOf(passage)];

    public IEnumerable<Prediction> Near(Passage passage, int offset, Func<TextRange, bool> fits) =>
        Of(passage)?.PossibleNear(offset, fits) ?? [];

    public IEnumerable<Prediction> Without(Place place) => Of(place.Passage)?.PossibleWithout(place.Span) ?? [];
}
