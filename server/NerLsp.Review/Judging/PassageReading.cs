using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Judging;

/// <summary>A model's readings of all sentences of one passage. They hold for any tags on its text.</summary>
/// <param name="memoOf">It is asked once for each sentence that is looked at.</param>
internal sealed class PassageReading(SentenceReader reader, TextRange[] ranges, Func<int, SentenceMemo> memoOf)
{
    private readonly SentenceMemo?[] _memos = new SentenceMemo?[ranges.Length];

    public Model Model => reader.Models.Main;

    public SentenceJudge Judge => reader.Judge;

    public IReadOnlyList<TextRange> Ranges => ranges;

    public IReadOnlyList<ReadSentence> Sentences =>
        field ??= new ComputedList<ReadSentence>(ranges.Length, number => new(ranges[number], _memos[number] ??= memoOf(number)));

    /// <summary>The index of the sentence that an offset is in or at the end of.</summary>
    public int? NumberAt(int offset) =>
        ranges.FirstAtLeast(offset + 1, range => range.Start) - 1 is >= 0 and var number && offset <= ranges[number].End
            ? number
            : null;

    public ReadSentence? SentenceAt(int offset) => NumberAt(offset) is { } number ? Sentences[number] : null;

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
        var memo = new SentenceMemo(text, new Decoded(new Tagger(sentence.Memo.Model).Read(text), sentence.Memo.Model));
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
            Model.Types[mention.Type],
            Model.Calibration.EntityProbability(sentence.Reading.MarginalOf(mention)));

    /// <summary>A tag as the model would put it, or null if the model cannot judge it.</summary>
    public Mention? MentionOf(Entity entity, ReadSentence sentence)
    {
        if (entity.IsFaulty || entity.Level > Model.Depth || !sentence.Range.Contains(entity.Span)) return null;
        var (tokens, isExact) = sentence.Memo.Tokens.Covering(entity.Span.Shift(-sentence.Range.Start));
        var numbers = Judge.Types.NumbersOf(entity.Type);
        if (!isExact || numbers.Length == 0 || numbers.Contains(-1)) return null;
        var mention = new Mention(tokens.Start, tokens.End, numbers[0]);
        return numbers.Length == 1 ? mention : LikeliestOf(numbers, mention, sentence);
    }

    private static Mention LikeliestOf(int[] alternatives, Mention mention, ReadSentence sentence) => alternatives
        .Select(type => mention with { Type = type })
        .MaxBy(alternative => sentence.Reading.Best.Contains(alternative) ? 2 : sentence.Reading.MarginalOf(alternative));
}
