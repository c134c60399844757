using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Decoding;

namespace NerLsp.Review;

/// <param name="Type">As the file spells it, or null for places where the words have no tag.</param>
/// <param name="IsPartOfLonger">They have no tag of their own there, but lie within another.</param>
internal sealed record UsageCount(string? Type, bool IsPartOfLonger, int Count);

/// <summary>Why the model thinks what it does of an entity, and what the corpus does with the same words.</summary>
/// <param name="ModelName">The model that read this sentence.</param>
/// <param name="HasLearned">It has learned from the person's decisions.</param>
/// <param name="Elsewhere">The most frequent first.</param>
internal sealed record EntityBackground(
    string ModelName, bool HasLearned, IReadOnlyList<Reason> Reasons, IReadOnlyList<UsageCount> Elsewhere)
{
    public static EntityBackground? At(EnamexDocument document, ModelView view, DocumentEvidence evidence, int offset)
    {
        var (prediction, entity) = (EntityDescriptions.UntaggedAt(document, view, offset), document.EntityAt(offset));
        if ((prediction?.Span ?? entity?.Span) is not { } span || view.SentenceAt(span.Start) is not { } sentence) return null;
        var found = prediction is null
            ? view.MentionOf(entity!, sentence)
            : sentence.Reading.Best.First(best => view.PredictionOf(sentence, best) == prediction);
        if (found is not { } mention) return null;

        var (model, here) = (
            sentence.Memo.Model,
            evidence.At(view.Sentences.FirstAtLeast(sentence.Range.Start, other => other.Range.Start), mention.Tokens));
        var elsewhere = evidence.PrecedentsOf(here)
            .Others(here)
            .CountBy(place => (place.Treatment.Type, IsPart: place.Treatment is { Type: null, Inside: not null }))
            .Select(pair => new UsageCount(
                pair.Key.Type is { } type ? document.Style.SpellingOf(type) : null, pair.Key.IsPart, pair.Value))
            .OrderByDescending(usage => usage.Count);
        return new(
            model.Name,
            model.Chains.Any(chain => !chain.Overlay.IsEmpty),
            Explanation.Of(model, sentence.Memo.Text, mention),
            [.. elsewhere]);
    }
}
