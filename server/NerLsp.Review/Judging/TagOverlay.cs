using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Judging;

/// <summary>Goes through a passage's sentences in order, and lays the tags of each over its tokens.</summary>
/// <param name="unread">Sorted ranges whose annotation could not be read, and that must not get a finding.</param>
internal sealed class TagOverlay(Passage passage, IReadOnlyList<TextRange> unread)
{
    private readonly List<Entity> _entities = [];
    private readonly List<TextRange> _hidden = [];
    private int _nextEntity;
    private int _nextUnread;

    // How far the ranges from earlier sentences reach.
    private int _reach;

    /// <returns>A hash of all that <see cref="TagsOf"/> reads of the markup, and not of where the sentence stands.</returns>
    public ulong MoveTo(TextRange sentence)
    {
        _entities.Clear();
        _hidden.Clear();
        var (start, end) = sentence;
        var all = passage.Entities;
        if (_reach > start) _hidden.Add(new(start, _reach));
        for (; _nextEntity < all.Count && all[_nextEntity].Span.Start < end; _nextEntity++) _entities.Add(all[_nextEntity]);
        for (; _nextUnread < unread.Count && unread[_nextUnread].Start < end; _nextUnread++) _hidden.Add(unread[_nextUnread]);

        ulong signature = 0;
        foreach (var entity in _entities) signature = Hashing.Mix(Noting(entity.Span), SignatureOf(entity));
        foreach (var span in _hidden) signature = Noting(span);
        return signature;

        ulong Noting(TextRange span)
        {
            _reach = Math.Max(_reach, span.End);
            return Hashing.Mix(signature, ((ulong)(span.Start - start) << 32) | (uint)span.Length);
        }
    }

    /// <summary>It covers all that a review reads of an entity, apart from its place.</summary>
    public static ulong SignatureOf(Entity entity) =>
        Hashing.Of(entity.Type) + (4UL * (uint)entity.Level) + (entity.IsFaulty ? 2u : 0) + (entity.IsOptional ? 1u : 0);

    /// <summary>Those of the sentence that it has last moved to.</summary>
    public GivenTags TagsOf(PassageReading reading, ReadSentence sentence)
    {
        var tags = new GivenTags();
        foreach (var span in _hidden) Hide(tags, sentence, span);
        foreach (var entity in _entities)
        {
            if (reading.MentionOf(entity, sentence) is not { } mention || tags.Mentions.Contains(mention))
            {
                Hide(tags, sentence, entity.Span);
                continue;
            }
            tags.Mentions.Add(mention);
            if (entity.IsOptional) tags.Optional.Add(mention);
            if (entity.Type.Contains('|')) tags.Hedged.Add(mention);
        }
        return tags;
    }

    private static void Hide(GivenTags tags, ReadSentence sentence, TextRange span)
    {
        var (tokens, _) = sentence.Memo.Tokens.Covering(span.Shift(-sentence.Range.Start));
        if (!tokens.IsEmpty && (tags.Opaque.Count == 0 || tags.Opaque[^1] != tokens)) tags.Opaque.Add(tokens);
    }
}
