using NerLsp.Review.Judging;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Versions;

/// <summary>What is known of the sentences that a version has lost, for those that it has gained with the same text.</summary>
internal sealed class Inheritance
{
    private readonly Dictionary<(SentenceReader, ulong Text, ulong Tags), Judgement> _judgements = [];
    private readonly Dictionary<(SentenceReader, ulong Text), SentenceMemo> _memos = [];

    public void Add(KeptPassage passage)
    {
        if (passage.Traits.Reader is not { } reader) return;
        foreach (var sentence in passage.Sentences)
        {
            var judgement = sentence.Judgement;
            _judgements[(reader, sentence.TextHash, sentence.Signature)] = judgement;
            if (judgement.Memo is { } memo) _memos[(reader, sentence.TextHash)] = memo;
        }
    }

    public SentenceMemo MemoOf(SentenceReader reader, ReadOnlySpan<char> text) =>
        _memos.GetValueOrDefault((reader, Hashing.Of(text))) ?? new(text.ToString(), reader);

    /// <summary>Its candidates rest on old evidence, and are there only until the sentence is weighed.</summary>
    public Judgement JudgementOf(SentenceReader reader, KeptSentence sentence, SentenceMemo memo) =>
        _judgements.GetValueOrDefault((reader, sentence.TextHash, sentence.Signature))
            ?? (memo.IsRead ? new(memo) : Judgement.None);
}
