using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Findings;

/// <summary>Turns corrections of a sentence's tokens into changes of its passage's entities.</summary>
internal sealed class CorrectionChanges(Passage passage, PassageReading reading, ReadSentence sentence)
{
    /// <summary>A new mention takes the place of an old one where it can, so that its id and attributes survive.</summary>
    public AnnotationChange Of(Correction correction)
    {
        var leaving = correction.Removed.ToList();
        var replaced = new Mention?[correction.Added.Length];
        Match((old, added) => old.Tokens == added.Tokens);
        Match((old, added) => old.Type == added.Type && old.Tokens.Overlaps(added.Tokens));
        Match((old, added) => old.Tokens.Overlaps(added.Tokens));
        return new(passage, leaving.ConvertAll(EntityOf), [.. correction.Added.Zip(replaced, PlacementOf)]);

        void Match(Func<Mention, Mention, bool> matches)
        {
            for (var index = 0; index < replaced.Length && leaving.Count > 0; index++)
            {
                var added = correction.Added[index];
                var found = replaced[index] is null ? leaving.FindIndex(old => matches(old, added)) : -1;
                if (found < 0) continue;

                replaced[index] = leaving[found];
                leaving.RemoveAt(found);
            }
        }
    }

    private Placement PlacementOf(Mention added, Mention? replaced)
    {
        var type = reading.Model.Types[added.Type];
        if (replaced is not { } old) return new(sentence.SpanOf(added.Tokens), type);

        var entity = EntityOf(old);
        return new(
            old.Tokens == added.Tokens ? entity.Span : sentence.SpanOf(added.Tokens),
            old.Type == added.Type ? null : type,
            entity);
    }

    private Entity EntityOf(Mention mention) =>
        passage.Overlapping(sentence.SpanOf(mention.Tokens)).First(entity => reading.MentionOf(entity, sentence) == mention);
}
