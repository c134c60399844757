using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review;

/// <summary>Describes the innermost entity at a place in the file, tagged or only predicted.</summary>
internal static class EntityDescriptions
{
    private const int MaxRunnersUp = 3;
    private const int MaxTextLength = 120;

    public static EntityDescription? At(EnamexDocument document, ModelView? view, int offset)
    {
        if (UntaggedAt(document, view, offset) is { } prediction) return OfPrediction(document, view!, prediction);
        return document.EntityAt(offset) is { } entity ? OfTag(document, view, entity) : null;
    }

    /// <summary>The innermost predicted entity at a file offset, unless a tag there is as close.</summary>
    public static Prediction? UntaggedAt(EnamexDocument document, ModelView? view, int offset)
    {
        var entity = document.EntityAt(offset);
        var isOnTag =
            entity is not null && offset < entity.Close.End && (offset < entity.Open.End || offset >= entity.Close.Start);
        if (view is null || isOnTag) return null;
        var at = document.Plain.ToPlain(offset);
        return view.BestNear(at)
            .Where(guess => document.Plain.ToSource(guess.Span).Touches(TextRange.At(offset)))
            .Where(guess => entity is null || (entity.Span.Contains(guess.Span) && entity.Span != guess.Span))
            .Where(guess => !document.Overlapping(guess.Span).Exists(other => other.Span == guess.Span))
            .Cast<Prediction?>()
            .LastOrDefault();
    }

    private static EntityDescription OfTag(EnamexDocument document, ModelView? view, Entity entity)
    {
        double? probability = null;
        List<TypeProbability> runnersUp = [];
        if (view?.SentenceAt(entity.Span.Start) is { } sentence && view.MentionOf(entity, sentence) is { } mention)
            (probability, runnersUp) = (
                view.PredictionOf(sentence, mention).Probability, RunnersUp(document, view, sentence, mention));
        var parent = entity.Parent is { } outer ? new EnclosingEntity(outer.Type, TextOf(document, outer.Span)) : null;
        return new(
            entity.Source,
            TextOf(document, entity.Span),
            entity.Type,
            IsTagged: true,
            probability,
            runnersUp,
            entity.Level,
            parent);
    }

    private static EntityDescription OfPrediction(EnamexDocument document, ModelView view, Prediction prediction)
    {
        var span = prediction.Span;
        var sentence = view.SentenceAt(span.Start)!.Value;
        var best = view.BestNear(span.Start).ToList();
        var index = best.IndexOf(prediction);
        var parent = Nesting.Parents(best, guess => guess.Span)[index] is >= 0 and var around
            ? new EnclosingEntity(document.Style.SpellingOf(best[around].Type), TextOf(document, best[around].Span))
            : null;
        if (document.Overlapping(span).FindLast(entity => entity.Span.Contains(span)) is { } tagged)
            parent = new(tagged.Type, TextOf(document, tagged.Span));
        return new(
            document.Plain.ToSource(span),
            TextOf(document, span),
            document.Style.SpellingOf(prediction.Type),
            IsTagged: false,
            prediction.Probability,
            RunnersUp(document, view, sentence, sentence.Reading.Best[index]),
            Nesting.Levels(best, guess => guess.Span)[index],
            parent);
    }

    private static List<TypeProbability> RunnersUp(
        EnamexDocument document, ModelView view, ReadSentence sentence, Mention mention) =>
        [
            .. Enumerable.Range(0, view.Model.Types.Count)
                .Where(type => type != mention.Type)
                .Select(type => view.PredictionOf(sentence, mention with { Type = type }))
                .OrderByDescending(other => other.Probability)
                .Take(MaxRunnersUp)
                .Select(other => new TypeProbability(document.Style.SpellingOf(other.Type), other.Probability)),
        ];

    private static string TextOf(EnamexDocument document, TextRange span) =>
        Excerpt.Of(span.In(document.Plain.Text), MaxTextLength);
}
