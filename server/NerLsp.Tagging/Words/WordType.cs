namespace NerLsp.Tagging.Words;

/// <summary>What all tokens with one form have in common, worked out once.</summary>
/// <param name="Id">Its number within its <see cref="Vocabulary"/>.</param>
/// <param name="ShapeId">The same for all words of one shape.</param>
internal sealed record WordType(int Id, string Form, WordShape Shape, int ShapeId)
{
    public ulong Hash { get; } = Hashing.Of(Form);

    public ulong LowerHash { get; } = Hashing.Of(Form.ToLowerInvariant());

    public bool IsCapitalized { get; } = (Shape.Flags & ShapeFlags.InitialCapital) != 0;
}
