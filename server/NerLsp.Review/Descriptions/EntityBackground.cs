using NerLsp.Review.Findings;
using NerLsp.Tagging.Decoding;

namespace NerLsp.Review.Descriptions;

/// <param name="Type">As the file spells it, or null for places where the words have no tag.</param>
/// <param name="IsPartOfLonger">They have no tag of their own there, but lie within another.</param>
internal sealed record UsageCount(string? Type, bool IsPartOfLonger, int Count);

/// <summary>Why the model thinks what it does of an entity, and what the corpus does with the same words.</summary>
/// <param name="ModelName">The model that read this sentence.</param>
/// <param name="Elsewhere">The most frequent first.</param>
internal sealed record EntityBackground(string ModelName, IReadOnlyList<Reason> Reasons, IReadOnlyList<UsageCount> Elsewhere)
{
    /// <summary>For the entity at an offset of the file. It takes a few milliseconds.</summary>
    public static EntityBackground? At(FileReview review, int offset)
    {
        if (review.File.CursorAt(offset) is not { } cursor || review.Judged.Of(cursor.Passage) is not { } judged) return null;

        var reading = judged.Reading;
        var untagged = review.UntaggedAt(cursor);
        if ((untagged?.Place ?? cursor.Entity?.Place) is not { } place
            || reading.SentenceAt(place.Span.Start) is not { } sentence)
            return null;
        if ((untagged?.Mention ?? reading.MentionOf(cursor.Entity!, sentence)) is not { } mention) return null;

        var elsewhere = judged.OtherMentionsOf(reading.NumberAt(place.Span.Start)!.Value, mention.Tokens).Counts
            .AggregateBy(
                count => (count.Treatment.Type, IsPart: count.Treatment is { Type: null, Inside: not null }),
                seed: 0,
                (places, count) => places + count.Places.Total)
            .Select(pair =>
                new UsageCount(pair.Key.Type is { } type ? review.File.SpellingOf(type) : null, pair.Key.IsPart, pair.Value))
            .OrderByDescending(usage => usage.Count)
            .ThenBy(usage => (usage.Type is null, usage.IsPartOfLonger))
            .ThenBy(usage => usage.Type, StringComparer.Ordinal);
        var model = sentence.Memo.Model;
        return new(model.Name, Explanation.Of(model, sentence.Memo.Text, mention), [.. elsewhere]);
    }
}
