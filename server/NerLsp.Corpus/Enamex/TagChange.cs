using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Where a pair of tags is to stand in the document's plain text.</summary>
/// <param name="Type">Null keeps the type of <paramref name="From"/> as it is written.</param>
/// <param name="From">The pair that moves here with all its attributes, if any.</param>
internal sealed record TagPlacement(TextRange Span, string? Type, TagPair? From = null);

/// <summary>An <see cref="AnnotationChange"/> in the parser's terms, which know no passages.</summary>
internal sealed record TagChange(IReadOnlyList<TagPair> Unwrapped, IReadOnlyList<TagPlacement> Placed)
{
    public static TagChange Wrap(TextRange span, string type) => new([], [new(span, type)]);

    /// <summary>The pairs that do not stay as they are.</summary>
    public HashSet<TagPair> Touched() => [.. Unwrapped, .. Placed.Select(placement => placement.From).OfType<TagPair>()];
}
