using NerLsp.Corpus.Text;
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

    /// <summary>The witness's possible entities, with its own type numbers. Null if it did not read the sentence.</summary>
    public PossibleMention[]? Witnessed { get; init; }

    /// <summary>The last judgement, if it was of the markup with this signature.</summary>
    public JudgedSentence? Recall(ulong signature) => _last is { } last && last.Signature == signature ? last.Sentence : null;

    public JudgedSentence Judge(SentenceJudge judge, GivenTags tags, ulong signature) =>
        (_last = new(signature, new(this, tags, judge))).Sentence;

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

/// <param name="Range">In its passage.</param>
internal readonly record struct ReadSentence(TextRange Range, SentenceMemo Memo)
{
    public Reading Reading => Memo.Reading;

    /// <summary>In the passage.</summary>
    public TextRange SpanOf(TokenRange tokens) => Reading.RangeOf(tokens).Shift(Range.Start);
}
