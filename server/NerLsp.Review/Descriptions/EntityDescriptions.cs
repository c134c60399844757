using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Descriptions;

/// <summary>Describes the innermost entity at a place in the file, tagged or only predicted.</summary>
internal static class EntityDescriptions
{
    private const int MaxRunnersUp = 3;
    private const int MaxTextLength = 120;

    public static EntityDescription? Describe(this FileReview review, int offset)
    {
        if (review.File.CursorAt(offset) is not { } cursor) return null;
        var doubts = review.Findings.Touching(FileRange.At(cursor.InFile)).Where(finding => finding.Candidate is not null);
        var confidence = doubts.Max(finding => (double?)finding.Confidence);
        if (review.UntaggedAt(cursor) is { } untagged)
        {
            var rival = cursor.Passage.Overlapping(untagged.Place.Span).LastOrDefault();
            return OfPrediction(review.File, untagged) with
            {
                Rival = rival is null ? null : new(rival.Type, TextOf(rival.Place)),
                FindingConfidence = confidence,
            };
        }

        return cursor.Entity is { } entity
            ? OfTag(review.File, review.Reading.Of(cursor.Passage), entity) with { FindingConfidence = confidence }
            : null;
    }

    private static EntityDescription OfTag(AnnotatedFile file, PassageReading? reading, Entity entity)
    {
        var description = new EntityDescription(
            file.MarkupOf(entity).Whole,
            TextOf(entity.Place),
            entity.Type,
            IsTagged: true,
            Probability: null,
            RunnersUp: [],
            entity.Level,
            entity.Parent is { } outer ? new(outer.Type, TextOf(outer.Place)) : null);
        if (reading?.SentenceAt(entity.Span.Start) is not { } sentence || reading.MentionOf(entity, sentence) is not { } mention)
            return description;

        return description with
        {
            Probability = reading.PredictionOf(sentence, mention).Probability,
            RunnersUp = RunnersUp(file, reading, sentence, mention),
        };
    }

    private static EntityDescription OfPrediction(AnnotatedFile file, UntaggedEntity untagged)
    {
        var (place, reading, sentence, mention) = untagged;
        var best = sentence.Reading.Best.ToList();
        var index = best.IndexOf(mention);

        EnclosingEntity? parent = null;
        if (place.Passage.Overlapping(place.Span).FindLast(entity => entity.Span.Contains(place.Span)) is { } tagged)
            parent = new(tagged.Type, TextOf(tagged.Place));
        else if (Nesting.Parents(best, other => other.Tokens)[index] is >= 0 and var around)
        {
            var outer = reading.PredictionOf(sentence, best[around]);
            parent = new(file.SpellingOf(outer.Type), TextOf(place with { Span = outer.Span }));
        }

        return new(
            file.Locate(place),
            TextOf(place),
            file.SpellingOf(untagged.Prediction.Type),
            IsTagged: false,
            untagged.Prediction.Probability,
            RunnersUp(file, reading, sentence, mention),
            Nesting.Levels(best, other => other.Tokens)[index],
            parent);
    }

    private static List<TypeProbability> RunnersUp(
        AnnotatedFile file, PassageReading reading, ReadSentence sentence, Mention mention) =>
    [
        .. Enumerable.Range(0, reading.Model.Types.Count)
            .Where(type => type != mention.Type)
            .Select(type => reading.PredictionOf(sentence, mention with { Type = type }))
            .OrderByDescending(other => other.Probability)
            .Take(MaxRunnersUp)
            .Select(other => new TypeProbability(file.SpellingOf(other.Type), other.Probability)),
    ];

    private static string TextOf(Place place) => Excerpt.Of(place.Words, MaxTextLength);
}
