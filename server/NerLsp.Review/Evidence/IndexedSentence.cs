using NerLsp.Corpus;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Evidence;

/// <summary>A sentence as evidence: its words, and how they are tagged.</summary>
/// <param name="owner">The number of its document in a file's index, or of its file in a corpus's.</param>
internal class IndexedSentence(uint[] words, TokenTag[] tags, int owner)
{
    /// <summary>A hash of each token's form.</summary>
    public uint[] Words { get; } = words;

    /// <summary>Equal for copies of a sentence.</summary>
    public uint Hash { get; } = (uint)Phrase.HashOf(words);

    public int Owner => owner;

    /// <summary>As its own document counts them: those that the model can judge.</summary>
    public TokenTag[] Tags { get; } = tags;

    /// <summary>As other documents count them. Null if nobody has annotated its document, whose names then say nothing.</summary>
    public TokenTag[]? SharedTags { get; init; } = tags;

    /// <summary>Tokens under tags that cannot be judged. They have no vote in their own document.</summary>
    public virtual IReadOnlyList<TokenRange> Opaque => [];

    /// <summary>Kept by the index that has it.</summary>
    public int Slot { get; set; } = -1;

    public ReadOnlySpan<uint> WordsOf(TokenRange tokens) => Words.AsSpan(tokens.Start, tokens.Length);

    public bool IsOpaque(TokenRange tokens) => Opaque.Count > 0 && Opaque.Any(opaque => opaque.Overlaps(tokens));

    public Standing StandingOf(TokenRange tokens)
    {
        var own = Treatment.Of(tokens, Tags);
        var shared = SharedTags == Tags ? own : SharedTags is null ? (Treatment?)null : Treatment.Of(tokens, SharedTags);
        return new(IsOpaque(tokens) ? null : own, shared);
    }

    /// <summary>The tokens that some entities of a sentence touch.</summary>
    /// <param name="entities">Counted from its start.</param>
    public static TokenTag[] TagsOf(IEnumerable<EntitySpan> entities, IReadOnlyList<TextRange> tokens, TypeNames names) =>
        [
            .. entities.Select(
                entity => new TokenTag(tokens.Covering(entity.Range).Tokens, names.KeyOf(TypeNames.MainOf(entity.Type))))
                .Where(tag => !tag.Tokens.IsEmpty),
        ];
}

/// <summary>How one place votes, in its own document and in the others. Null is no vote.</summary>
internal readonly record struct Standing(Treatment? Own, Treatment? Shared);

internal readonly record struct Occurrence(IndexedSentence Sentence, TokenRange Tokens)
{
    public Standing Standing => Sentence.StandingOf(Tokens);
}

/// <param name="Path">The file's name, as its documents give it.</param>
internal sealed record Location(string Path, Region Region);
