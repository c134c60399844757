using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Versions;

/// <summary>
/// A sentence of the file under review. It lives for as long as its text, its tags and its document's traits do.
/// </summary>
internal sealed class KeptSentence(uint[] words, TokenTag[] tags, int owner) : IndexedSentence(words, tags, owner)
{
    public required ulong TextHash { get; init; }

    /// <summary>A hash of all its annotation.</summary>
    public required ulong Signature { get; init; }

    /// <summary>See <see cref="SentenceCopy.Signature"/>. It holds only if the sentence <see cref="IsComparable"/>.</summary>
    public ulong CopySignature { get; init; }

    public bool IsComparable { get; init; }

    /// <summary>Null where they are plain, and so follow from <see cref="IndexedSentence.Tags"/>.</summary>
    public GivenTags? UnusualTags { get; init; }

    public override IReadOnlyList<TokenRange> Opaque => UnusualTags?.Opaque ?? base.Opaque;

    /// <summary>In the latest version, like <see cref="Number"/>.</summary>
    public KeptPassage Passage { get; set; } = null!;

    public int Number { get; set; }

    /// <summary>One reference, since fixes are worked out on other threads than the review.</summary>
    public Judgement Judgement { get; set; } = Judgement.None;

    /// <summary>Its evidence may have changed since it was weighed.</summary>
    public bool IsStale { get; set; } = true;

    /// <summary>Kept by <see cref="FileCopies"/>, like the two after it.</summary>
    public CopyRival? Rival { get; set; }

    public KeptSentence? NextCopy { get; set; }

    public bool IsGone { get; set; }

    public (int Section, int Passage, int Sentence) Position => (Passage.Section.Position, Passage.Number, Number);

    public GivenTags GivenTagsBy(ModelTypes types) => UnusualTags ?? GivenTags.Of(Tags.Select(types.MentionOf));

    public string ReadText() => Passage.TextOf(Number);

    public void MarkStale()
    {
        IsStale = true;
        Passage.Section.HasStaleSentences = true;
    }
}

/// <summary>What is known of a sentence from its model and its evidence.</summary>
/// <param name="Memo">Null if it was never read, or has been let go of. So is <paramref name="Judged"/>.</param>
/// <param name="IsQuiet">It is known to be <see cref="JudgedSentence.IsQuiet"/>.</param>
/// <param name="RunEvidence">See <see cref="UnannotatedRuns.EvidenceIn"/>. Only a ranker needs it.</param>
internal sealed record Judgement(
    SentenceMemo? Memo, JudgedSentence? Judged = null, bool IsQuiet = false, float? RunEvidence = null)
{
    public static Judgement None { get; } = new(Memo: null);

    public static Judgement Quiet { get; } = new(Memo: null, IsQuiet: true);

    public IReadOnlyList<Candidate> Candidates { get; init; } = [];

    /// <inheritdoc cref="SentenceEvidence.Consulted"/>
    public ulong[] Consulted { get; init; } = [];
}
