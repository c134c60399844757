using NerLsp.Corpus.Text;
using NerLsp.Review.Consistency;
using NerLsp.Review.Decisions;
using NerLsp.Review.Judging;
using NerLsp.Review.Ranking;
using NerLsp.Tagging.Labels;

namespace NerLsp.Review.Findings;

/// <summary>What is stored and learned when a person decides on a finding. A fault teaches nothing.</summary>
internal static class FindingDecisions
{
    /// <summary>What to store when a person says that the annotation is right.</summary>
    public static Dismissal? DismissalOf(this FileReview review, Finding finding) => finding.Candidate is { } candidate
        ? DismissalOf(candidate.Correction, review.SentenceOf(finding), review.PassageOf(finding).Reading)
        : (finding.Fault as DoubtfulFault)?.DismissalIn(review.File);

    public static Dismissal DismissalOf(Correction correction, ReadSentence sentence, PassageReading reading) =>
        correction.Removed is [var tagged, ..]
            ? DismissalAt(sentence, tagged.Tokens, reading.Judge.Types.Keys[tagged.Type])
            : DismissalAt(sentence, correction.Added[0].Tokens, tagged: null);

    /// <summary>What the preferred fix teaches, if a person accepts it. A dismissal teaches the reverse.</summary>
    public static Decision? AcceptanceOf(this FileReview review, Finding finding)
    {
        if (finding.Candidate is not { } candidate) return null;

        var passage = review.PassageOf(finding);
        var types = passage.Reading.Judge.Types;
        var given = passage.Sentences[finding.Sentence].Tags.Mentions;
        var corrected = candidate.Correction.ApplyTo(given) ?? given;
        return new(review.SentenceOf(finding).Memo.Text, corrected.ConvertAll(types.TagOf), given.ConvertAll(types.TagOf))
        {
            Lesson = Teaching.LessonOf(review.DoubtOf(finding), finding.UntaughtConfidence),
        };
    }

    /// <summary>Equal for findings that make the same change to the same words, wherever they stand.</summary>
    public static string? MistakeOf(this FileReview review, Finding finding)
    {
        return finding.Candidate?.Correction is { } correction
            ? $"{Describe(correction.Removed)} → {Describe(correction.Added)}"
            : null;

        string Describe(Mention[] mentions) => mentions.Length == 0 ? "no tag" : string.Join(", ", mentions.Select(WordsAndType));

        string WordsAndType(Mention mention)
        {
            var words = DismissalAt(review.SentenceOf(finding), mention.Tokens, tagged: null).Text;
            return $"\"{words}\" {review.PassageOf(finding).Reading.Judge.Types.Keys[mention.Type]}";
        }
    }

    /// <summary>The dismissals whose words stand at an offset, whether or not the model still doubts them.</summary>
    public static IEnumerable<Dismissal> DismissalsAt(this FileReview review, int offset)
    {
        if (review.Options.Dismissed is not { Count: > 0 } dismissed || review.File.CursorAt(offset) is not { } cursor) return [];
        if (review.Reading.Of(cursor.Passage)?.SentenceAt(cursor.Offset) is not { } sentence) return [];

        var tokens = sentence.Reading.Tokens;
        var token = Array.FindLastIndex(tokens, range => range.Start <= cursor.Offset - sentence.Range.Start);
        var lengths = dismissed.Select(dismissal => dismissal.Text.Count(' ') + 1).Distinct();
        var here = lengths
            .SelectMany(
                length => Enumerable.Range(token - length + 1, length), (length, start) => new TokenRange(start, start + length))
            .Where(words => words.Start >= 0 && words.End <= tokens.Length)
            .Select(words => DismissalAt(sentence, words, tagged: null))
            .ToHashSet();
        return dismissed.Where(dismissal => here.Contains(dismissal with { Tagged = null }));
    }

    private static Dismissal DismissalAt(ReadSentence sentence, TokenRange words, string? tagged) =>
        Dismissal.Of(sentence.Memo.Text, sentence.Reading.Tokens, words, tagged);
}
