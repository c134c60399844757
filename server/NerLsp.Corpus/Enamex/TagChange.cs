using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Where a pair of tags is to stand in the plain text.</summary>
/// <param name="Type">Null keeps the type of <paramref name="From"/> as it is written.</param>
/// <param name="From">The entity whose tags move here with all their attributes, if any.</param>
internal sealed record Placement(TextRange Span, string? Type, Entity? From = null);

/// <summary>A change to the entities of a document, before it is turned into text edits.</summary>
internal sealed record TagChange(IReadOnlyList<Entity> Unwrapped, IReadOnlyList<Placement> Placed)
{
    public static TagChange Unwrap(Entity entity) => new([entity], []);

    public static TagChange Retype(Entity entity, string type) => new([], [new(entity.Span, type, entity)]);

    public static TagChange Wrap(TextRange span, string type) => new([], [new(span, type)]);

    public static TagChange Combine(IReadOnlyList<TagChange> changes) =>
        new([.. changes.SelectMany(change => change.Unwrapped)], [.. changes.SelectMany(change => change.Placed)]);

    /// <summary>The entities that do not stay as they are.</summary>
    public HashSet<Entity> Touched() => [.. Unwrapped, .. Placed.Select(placement => placement.From).OfType<Entity>()];
}
