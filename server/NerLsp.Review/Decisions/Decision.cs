using NerLsp.Corpus;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Decisions;

/// <summary>A person's choice between two annotations of a sentence, which differ only in the span that was decided on.</summary>
/// <param name="Right">Ranges are in tokens, and types are keys, so that any model of the corpus can learn from it.</param>
internal sealed record Decision(string Sentence, IReadOnlyList<EntitySpan> Right, IReadOnlyList<EntitySpan> Wrong)
{
    public Decision Reversed() => new(Sentence, Wrong, Right);

    /// <summary>The model after one online update. The model itself does not change.</summary>
    public Model Teach(Model model, TypeNames names)
    {
        var keys = model.Types.Select(names.KeyOf).ToList();
        return OnlineLearning.Update(model, Sentence, MentionsOf(Right), MentionsOf(Wrong));

        List<Mention> MentionsOf(IEnumerable<EntitySpan> entities) =>
            [
                .. entities.Select(entity => new Mention(entity.Range.Start, entity.Range.End, keys.IndexOf(entity.Type)))
                    .Where(mention => mention.Type >= 0),
            ];
    }
}
