using NerLsp.Corpus;
using NerLsp.Corpus.Text;

namespace NerLsp.Benchmarks.Detection;

/// <summary>
/// Damages 5% of a document's tags: 40% dropped, 30% retyped, 20% with an edge moved by a word, 10% invented
/// on an untagged word. It shares no code with the slips that models are calibrated on.
/// </summary>
internal sealed class Damage(IReadOnlyList<string> types, Random random)
{
    private const double Rate = 0.05;

    /// <returns>The damaged document, and the plain range of each damage.</returns>
    public (AnnotatedText Document, List<TextRange> Ranges) Apply(AnnotatedText document)
    {
        var tokens = new List<TextRange>();
        Tokenizer.Split(document.Text, tokens);
        var (entities, ranges) = (document.Entities.ToList(), new List<TextRange>());
        foreach (var entity in document.Entities)
        {
            if (random.NextDouble() >= Rate) continue;
            var roll = random.NextDouble();
            EntitySpan? replacement = roll switch
            {
                < 0.4 => null,
                < 0.7 => entity with { Type = Pick([.. types.Where(type => type != entity.Type)]) },
                < 0.9 => Pick([
                    .. Moves(entity, tokens, document.Text).Where(moved => Fits(moved, entity, entities)).DefaultIfEmpty(entity),
                ]),
                _ => Invent(tokens, document.Text, entities) ?? entity,
            };
            if (replacement == entity) continue;
            if (roll < 0.9) entities.Remove(entity);
            if (replacement is { } added) entities.Add(added);
            ranges.Add(roll < 0.9 ? entity.Range.Union((replacement ?? entity).Range) : replacement!.Value.Range);
        }

        return (document with { Entities = entities.InReadingOrder(entity => entity.Range) }, ranges);
    }

    private static IEnumerable<EntitySpan> Moves(EntitySpan entity, List<TextRange> tokens, string text)
    {
        var (first, end) = tokens.Covering(entity.Range).Tokens;
        return new TextRange[] { new(first - 1, end), new(first + 1, end), new(first, end - 1), new(first, end + 1) }
            .Where(moved => moved.Start >= 0 && moved.End <= tokens.Count && !moved.IsEmpty)
            .Where(moved =>
                char.IsLetterOrDigit(text[tokens[moved.Start].Start]) && char.IsLetterOrDigit(text[tokens[moved.End - 1].Start]))
            .Select(moved => entity with { Range = new(tokens[moved.Start].Start, tokens[moved.End - 1].End) })
            .Where(moved => !moved.Range.In(text).Contains('\n'));
    }

    private static bool Fits(EntitySpan moved, EntitySpan original, List<EntitySpan> entities) =>
        !entities.Exists(other => other != original && (other.Range == moved.Range || other.Range.Crosses(moved.Range)));

    private EntitySpan? Invent(List<TextRange> tokens, string text, List<EntitySpan> entities)
    {
        for (var attempt = 0; attempt < 100; attempt++)
        {
            var word = Pick(tokens);
            if (char.IsLetter(text[word.Start]) && !entities.Exists(entity => entity.Range.Overlaps(word)))
                return new(word, Pick(types));
        }

        return null;
    }

    private T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
