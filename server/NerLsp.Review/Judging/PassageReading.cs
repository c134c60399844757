using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Judging;

/// <summary>A model's readings of all sentences of one passage. They hold for any tags on its text.</summary>
internal sealed class PassageReading(Model model, SentenceJudge judge, ReadSentence[] sentences)
{
    public Model Model => model;

    public SentenceJudge Judge => judge;

    public IReadOnlyList<ReadSentence> Sentences => sentences;

    /// <summary>The sentence that an offset is in or at the end of.</summary>
    public ReadSentence? SentenceAt(int offset)
    {
        var index = sentences.FirstAtLeast(offset + 1, sentence => sentence.Range.Start) - 1;
        return index >= 0 && offset <= sentences[index].Range.End ? sentences[index] : null;
    }

    /// <summary>The possible entities of the sentence at an offset, the most probable first.</summary>
    /// <param name="fits">Picks by place first, since a probability for every one would be slow.</param>
    public IEnumerable<Prediction> PossibleNear(int offset, Func<TextRange, bool> fits) => SentenceAt(offset) is { } sentence
        ? sentence.Reading.Candidates
            .Where(possible => fits(sentence.SpanOf(possible.Mention.Tokens)))
            .Select(possible => PredictionOf(sentence, possible.Mention))
        : [];

    /// <summary>The possible entities after some text, as if that were not there. The sentence is decoded anew.</summary>
    public List<Prediction> PossibleWithout(TextRange stretch)
    {
        if (SentenceAt(stretch.Start) is not { } sentence || !sentence.Range.Contains(stretch))
            return [.. PossibleNear(stretch.End, _ => true)];
        var text = sentence.Memo.Text.Remove(stretch.Start - sentence.Range.Start, stretch.Length);
        var memo = new SentenceMemo(text, new Tagger(sentence.Memo.Model).Read(text), sentence.Memo.Model);
        var shortened = new ReadSentence(sentence.Range with { Start = sentence.Range.Start + stretch.Length }, memo);
        return
        [
            .. memo.Reading.Candidates.Select(found => PredictionOf(shortened, found.Mention))
                .Where(guess => guess.Span.Start >= stretch.End),
        ];
    }

    public Prediction PredictionOf(ReadSentence sentence, Mention mention) =>
        new(
            sentence.SpanOf(mention.Tokens),
            model.Types[mention.Type],
            model.Calibration.EntityProbability(sentence.Reading.MarginalOf(mention)));

    /// <summary>A tag as the model would put it, or null if the model cannot judge it.</summary>
    public Mention? MentionOf(Entity entity, ReadSentence sentence)
    {
        if (entity.IsFaulty || entity.Level > model.Depth || !sentence.Range.Contains(entity.Span)) return null;
        var (tokens, isExact) = sentence.Reading.Tokens.Covering(entity.Span.Shift(-sentence.Range.Start));
        var numbers = judge.Types.NumbersOf(entity.Type);
        if (!isExact || numbers.Length == 0 || numbers.Contains(-1)) return null;
        var mention = new Mention(tokens.Start, tokens.End, numbers[0]);
        return numbers.Length == 1 ? mention : LikeliestOf(numbers, mention, sentence);
    }

    private static Mention LikeliestOf(int[] alternatives, Mention mention, ReadSentence sentence) => alternatives
        .Select(type => mention with { Type = type })
        .MaxBy(alternative => sentence.Reading.Best.Contains(alternative) ? 2 : sentence.Reading.MarginalOf(alternative));
}
