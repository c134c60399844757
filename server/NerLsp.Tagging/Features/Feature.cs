using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Features;

/// <summary>Something that is true of a token or of two neighbours. It is a feature of each token within its window.</summary>
/// <param name="Detail">Tells apart the traits of one template, such as the lengths of prefixes.</param>
/// <param name="Reach">How many tokens to each side see it.</param>
internal readonly record struct Trait(Template Template, ushort Detail, ulong Hash, int Reach, float Value = 1)
{
    public static Trait Of(Template template, int detail, ulong content, int reach, float value = 1) =>
        new(template, (ushort)detail, Hashing.Mix(content, ((ulong)template << 16) | (uint)detail), reach, value);

    /// <summary>This trait and that of the next token, as one.</summary>
    public Trait Then(Trait next) => this with { Hash = Hashing.Mix(Hash, next.Hash), Value = 1 };
}

/// <summary>A trait as seen from one token.</summary>
/// <param name="Target">The row of scores that it adds to.</param>
/// <param name="Offset">Where the trait's token, or the first of its two, stands from the token that sees it.</param>
internal readonly record struct Feature(
    uint Key, float Value, int Target, Template Template, sbyte Offset, ushort Detail, bool IsPair)
{
    public static Feature Of(in Trait trait, int offset, int target, bool isPair = false) =>
        new(KeyOf(trait.Hash, offset), trait.Value, target, trait.Template, (sbyte)offset, trait.Detail, isPair);

    public static uint KeyOf(ulong traitHash, int offset) => (uint)Hashing.Mix(traitHash, (ulong)(offset + 8));
}
