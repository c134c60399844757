using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Decoding;

namespace NerLsp.Review.Judging;

/// <summary>A sentence under one set of tags, with all that follows from the two alone.</summary>
internal sealed class JudgedSentence
{
    public JudgedSentence(SentenceMemo memo, GivenTags tags, SentenceJudge judge)
    {
        var reading = memo.Reading;
        Text = memo.Text;
        Reading = reading;
        Witnessed = memo.Witnessed;
        Tags = tags;
        Candidates = judge.Judge(reading, tags);
        Hash = (uint)Phrase.HashOf(reading.Words);
        TokenTags = [.. tags.Mentions.Select(judge.Types.TagOf)];

        Proposals = judge.Ranker?.Propose(this) ?? [];

        var proposed = Candidates.Select(candidate => candidate.Correction).Concat(Proposals).SelectMany(change => change.Added);
        Phrases = [.. tags.Mentions.Concat(proposed).Concat(reading.Best).Select(mention => mention.Tokens).Distinct()];
    }

    public string Text { get; }

    public Reading Reading { get; }

    /// <inheritdoc cref="SentenceMemo.Witnessed"/>
    public PossibleMention[]? Witnessed { get; }

    /// <summary>From the ranker's sources.</summary>
    public IReadOnlyList<Correction> Proposals { get; }

    public GivenTags Tags { get; }

    /// <summary>On the model's word alone.</summary>
    public IReadOnlyList<Candidate> Candidates { get; }

    public uint Hash { get; }

    public TokenTag[] TokenTags { get; }

    /// <summary>The stretches whose other places in the document and corpus are of interest.</summary>
    public TokenRange[] Phrases { get; }

    /// <summary>Kept by the <see cref="PhraseTable"/>, with the number of phrases that it had then.</summary>
    public PhraseMatch[]? Matches { get; set; }

    public int PhrasesLookedFor { get; set; }

    /// <summary>Kept by the <see cref="DocumentJudge"/>.</summary>
    public WeighedCandidates? Weighed { get; set; }

    public ReadOnlySpan<uint> WordsOf(TokenRange tokens) => Reading.Words.AsSpan(tokens.Start, tokens.Length);

    public bool IsOpaque(TokenRange tokens)
    {
        foreach (var opaque in Tags.Opaque)
        {
            if (opaque.Overlaps(tokens)) return true;
        }

        return false;
    }
}

/// <param name="Signature">That of the evidence that they were weighed on.</param>
internal sealed record WeighedCandidates(ulong Signature, List<Candidate> Candidates);
