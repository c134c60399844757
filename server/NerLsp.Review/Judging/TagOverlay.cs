using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Judging;

/// <summary>
/// Lays a document's tags over the model's readings. A sentence whose tags are as they were keeps its judgement.
/// </summary>
internal static class TagOverlay
{
    /// <param name="unread">Sorted ranges whose annotation could not be read, and that must not get a finding.</param>
    public static List<JudgedSentence> Judge(Passage passage, PassageReading reading, List<TextRange> unread)
    {
        var judged = new List<JudgedSentence>(reading.Sentences.Count);
        var entities = new List<Entity>();
        var hidden = new List<TextRange>();
        var all = passage.Entities;
        var nextEntity = 0;
        var nextUnread = 0;

        // How far the ranges from earlier sentences reach.
        var reach = 0;
        foreach (var sentence in reading.Sentences)
        {
            entities.Clear();
            hidden.Clear();
            var (start, end) = sentence.Range;
            if (reach > start) hidden.Add(new(start, reach));
            for (; nextEntity < all.Count && all[nextEntity].Span.Start < end; nextEntity++) entities.Add(all[nextEntity]);
            for (; nextUnread < unread.Count && unread[nextUnread].Start < end; nextUnread++) hidden.Add(unread[nextUnread]);
            foreach (var entity in entities) reach = Math.Max(reach, entity.Span.End);
            foreach (var span in hidden) reach = Math.Max(reach, span.End);

            var signature = SignatureOf(entities, hidden, start);
            judged.Add(
                sentence.Memo.Recall(signature)
                    ?? sentence.Memo.Judge(reading.Judge, TagsOf(reading, sentence, entities, hidden), signature));
        }

        return judged;
    }

    /// <summary>It covers all that <see cref="TagsOf"/> reads of the markup, and not where the sentence stands.</summary>
    private static ulong SignatureOf(List<Entity> entities, List<TextRange> hidden, int start)
    {
        ulong signature = 0;
        foreach (var entity in entities)
        {
            var traits = (4UL * (uint)entity.Level) + (entity.IsFaulty ? 2u : 0) + (entity.IsOptional ? 1u : 0);
            signature = Hashing.Mix(With(entity.Span), Hashing.Of(entity.Type) + traits);
        }

        foreach (var span in hidden) signature = With(span);
        return signature;

        ulong With(TextRange span) => Hashing.Mix(signature, ((ulong)(span.Start - start) << 32) | (uint)span.Length);
    }

    private static GivenTags TagsOf(PassageReading reading, ReadSentence sentence, List<Entity> entities, List<TextRange> hidden)
    {
        var tags = new GivenTags();
        foreach (var span in hidden) Hide(tags, sentence, span);
        foreach (var entity in entities)
        {
            if (reading.MentionOf(entity, sentence) is not { } mention || tags.Mentions.Contains(mention))
                Hide(tags, sentence, entity.Span);
            else
            {
                tags.Mentions.Add(mention);
                if (entity.IsOptional) tags.Optional.Add(mention);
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
