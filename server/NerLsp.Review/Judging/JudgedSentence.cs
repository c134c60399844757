using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Decoding;

namespace NerLsp.Review.Judging;

/// <summary>A sentence under one set of tags, with all that follows from the two alone.</summary>
internal sealed class JudgedSentence
{
    public JudgedSentence(SentenceMemo memo, GivenTags tags, SentenceJudge judge)
    {
        Memo = memo;
        Tags = tags;
        Hash = (uint)Phrase.HashOf(Reading.Words);
        TokenTags = [.. tags.Mentions.Select(judge.Types.TagOf)];
        Candidates = judge.Judge(Reading, tags).ToArray();
        Proposals = judge.Ranker?.Propose(this).ToArray() ?? [];
    }

    public SentenceMemo Memo { get; }

    public string Text => Memo.Text;

    public Reading Reading => Memo.Reading;

    /// <summary>From the ranker's sources.</summary>
    public IReadOnlyList<Correction> Proposals { get; }

    public GivenTags Tags { get; }

    /// <summary>On the model's word alone.</summary>
    public IReadOnlyList<Candidate> Candidates { get; }

    /// <summary>Only the other mentions of its words can make a candidate in it.</summary>
    public bool IsQuiet => Candidates.Count + Proposals.Count == 0;

    /// <summary>Kept by <see cref="SentenceJudge"/>, which needs it for each correction. It is NaN until then.</summary>
    public double ScoreAsGiven { get; set; } = double.NaN;

    public uint Hash { get; }

    public TokenTag[] TokenTags { get; }

    public ReadOnlySpan<uint> WordsOf(TokenRange tokens) => Reading.Words.AsSpan(tokens.Start, tokens.Length);
}
