using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Judging;

/// <summary>
/// Lays a document's tags over the model's readings. A sentence whose tags are as they were keeps its judgement.
/// </summary>
internal static class TagOverlay
{
    /// <param name="underRepair">Plain ranges, sorted, that have a markup finding and must not get a second one.</param>
    public static List<JudgedSentence> Judge(EnamexDocument document, ModelView view, List<TextRange> underRepair)
    {
        var (judged, entities, hidden) = (
            new List<JudgedSentence>(view.Sentences.Count), new List<Entity>(), new List<TextRange>());
        var (all, nextEntity, nextRepair) = (document.Entities, 0, 0);

        // How far the ranges from earlier sentences reach.
        var reach = 0;
        foreach (var sentence in view.Sentences)
        {
            entities.Clear();
            hidden.Clear();
            var (start, end) = sentence.Range;
            if (reach > start) hidden.Add(new(start, reach));
            for (; nextEntity < all.Count && all[nextEntity].Span.Start < end; nextEntity++) entities.Add(all[nextEntity]);
            for (; nextRepair < underRepair.Count && underRepair[nextRepair].Start < end; nextRepair++)
                hidden.Add(underRepair[nextRepair]);
            foreach (var entity in entities) reach = Math.Max(reach, entity.Span.End);
            foreach (var span in hidden) reach = Math.Max(reach, span.End);

            var signature = SignatureOf(entities, hidden, start);
            judged.Add(
                sentence.Memo.Recall(signature)
                    ?? sentence.Memo.Judge(view.Judge, TagsOf(view, sentence, entities, hidden), signature));
        }

        return judged;
    }

    /// <summary>It covers all that <see cref="TagsOf"/> reads of the markup, and not where the sentence stands.</summary>
    private static ulong SignatureOf(List<Entity> entities, List<TextRange> hidden, int start)
    {
        ulong signature = 0;
        foreach (var entity in entities)
        {
            var traits = (4UL * (uint)entity.Level) + (entity.IsFaulty ? 2u : 0) + (entity.Open.Tag.IsOptional ? 1u : 0);
            signature = Hashing.Mix(With(entity.Span), Hashing.Of(entity.Type) + traits);
        }

        foreach (var span in hidden) signature = With(span);
        return signature;

        ulong With(TextRange span) => Hashing.Mix(signature, ((ulong)(span.Start - start) << 32) | (uint)span.Length);
    }

    private static GivenTags TagsOf(ModelView view, ReadSentence sentence, List<Entity> entities, List<TextRange> hidden)
    {
        var tags = new GivenTags();
        foreach (var span in hidden) Hide(tags, sentence, span);
        foreach (var entity in entities)
        {
            if (view.MentionOf(entity, sentence) is not { } mention || tags.Mentions.Contains(mention))
                Hide(tags, sentence, entity.Span);
            else
            {
                tags.Mentions.Add(mention);
                if (entity.Open.Tag.IsOptional) tags.Optional.Add(mention);
                if (entity.Type.Contains('|')) tags.Hedged.Add(mention);
            }
        }

        return tags;
    }

    private static void Hide(GivenTags tags, ReadSentence sentence, TextRange span)
    {
        var (tokens, _) = sentence.Reading.Tokens.Covering(span.Shift(-sentence.Range.Start));
        if (!tokens.IsEmpty && (tags.Opaque.Count == 0 || tags.Opaque[^1] != tokens)) tags.Opaque.Add(tokens);
    }
}
