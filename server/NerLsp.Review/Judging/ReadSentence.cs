using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Judging;

/// <summary>
/// A sentence's reading, with the judgement of the tags that it last had. It outlives edits elsewhere in the file.
/// </summary>
/// <param name="model">The one that read it.</param>
internal sealed class SentenceMemo(string text, Reading reading, Model model)
{
    // One reference, since fixes are worked out on other threads than the review.
    private Judgement? _last;

    public string Text => text;

    public Reading Reading => reading;

    public Model Model => model;

    /// <summary>The last judgement, if it was of the markup with this signature.</summary>
    public JudgedSentence? Recall(ulong signature) => _last is { } last && last.Signature == signature ? last.Sentence : null;

    public JudgedSentence Judge(SentenceJudge judge, GivenTags tags, ulong signature) =>
        (_last = new(signature, new(reading, tags, judge))).Sentence;

    /// <summary>For tags that come from no markup.</summary>
    public JudgedSentence Judge(SentenceJudge judge, IReadOnlyList<Mention> mentions)
    {
        ulong signature = 0;
        foreach (var (start, end, type) in mentions)
            signature = Hashing.Mix(Hashing.Mix(signature, (ulong)type), ((ulong)start << 32) | (uint)end);
        return Recall(signature) ?? Judge(judge, GivenTags.Of(mentions), signature);
    }

    private sealed record Judgement(ulong Signature, JudgedSentence Sentence);
}

/// <summary>A sentence under one set of tags, with all that follows from the two alone.</summary>
internal sealed class JudgedSentence
{
    public JudgedSentence(Reading reading, GivenTags tags, SentenceJudge judge)
    {
        (Reading, Tags, Disagreements, Hash) = (reading, tags, judge.Judge(reading, tags), (uint)Phrase.HashOf(reading.Words));
        TokenTags = [.. tags.Mentions.Select(mention => new TokenTag(mention.Tokens, judge.Types.Keys[mention.Type]))];
        Phrases =
        [
            .. tags.Mentions.Concat(Disagreements.SelectMany(found => found.Correction.Added))
                .Concat(reading.Best)
                .Select(mention => mention.Tokens)
                .Distinct(),
        ];
    }

    public Reading Reading { get; }

    public GivenTags Tags { get; }

    public IReadOnlyList<Disagreement> Disagreements { get; }

    public uint Hash { get; }

    public TokenTag[] TokenTags { get; }

    /// <summary>The stretches whose other places in the document and corpus are of interest.</summary>
    public TextRange[] Phrases { get; }

    /// <summary>Kept by the <see cref="PhraseTable"/>.</summary>
    public SentenceMatches? Matches { get; set; }

    /// <summary>Kept by the <see cref="DocumentJudge"/>.</summary>
    public SentenceVerdicts? Verdicts { get; set; }

    public ReadOnlySpan<uint> WordsOf(TextRange tokens) => Reading.Words.AsSpan(tokens.Start, tokens.Length);

    public bool IsOpaque(TextRange tokens)
    {
        foreach (var opaque in Tags.Opaque)
            if (opaque.Overlaps(tokens)) return true;
        return false;
    }
}

/// <param name="Range">In the plain text.</param>
internal readonly record struct ReadSentence(TextRange Range, SentenceMemo Memo)
{
    public Reading Reading => Memo.Reading;

    /// <summary>In the plain text.</summary>
    public TextRange SpanOf(Mention mention) => Reading.RangeOf(mention).Shift(Range.Start);

    public TextRange SpanOf(TextRange tokens) => SpanOf(new Mention(tokens.Start, tokens.End, 0));
}
