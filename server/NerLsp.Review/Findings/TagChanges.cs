using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Findings;

/// <summary>
/// Follows the versions of a file, and sees where a sentence keeps its words and gets other tags. So a fix counts as a
/// decision however it was made, and so does undoing it. Not thread-safe.
/// </summary>
internal sealed class TagChanges
{
    // While a tag is typed by hand, its sentence is broken or reads as another for a few keystrokes.
    private const int MostRemembered = 200;

    private readonly OrderedDictionary<string, TaggedSentence> _gone = [];
    private List<(JudgedSentence Sentence, Passage Passage, int Number)> _last = [];
    private FileReview? _lastReview;

    /// <returns>For each sentence with other tags than it last had, the new ones as the right ones.</returns>
    public List<Decision> In(FileReview review)
    {
        var before = _last;
        var reviewBefore = _lastReview;
        _last = SentencesOf(review);
        _lastReview = review;

        // Another model or config changes what can be judged, and no tag.
        if (reviewBefore is null || reviewBefore.File.Content == review.File.Content) return [];

        var (head, tail) = CommonEnds.Of(before, _last, (left, right) => ReferenceEquals(left.Sentence, right.Sentence));
        var gone = before[head..^tail];
        var come = _last[head..^tail];
        var kept = gone.Select(entry => KeyOf(entry.Sentence)).Intersect(come.Select(entry => KeyOf(entry.Sentence))).ToHashSet();
        foreach (var (sentence, passage, number) in gone.Where(entry => IsNews(entry.Sentence)).TakeLast(MostRemembered))
            _gone[sentence.Text] = Remember(reviewBefore, passage, number);

        var decisions = come.Select(entry => entry.Sentence).Where(IsNews).Select(DecisionOn).OfType<Decision>().ToList();
        while (_gone.Count > MostRemembered) _gone.RemoveAt(0);
        return decisions;

        bool IsNews(JudgedSentence sentence) => !kept.Contains(KeyOf(sentence));
    }

    private static string KeyOf(JudgedSentence sentence) => $"{sentence.Text}\n{string.Join(' ', sentence.TokenTags)}";

    private List<(JudgedSentence, Passage, int)> SentencesOf(FileReview review)
    {
        var sentences = new List<(JudgedSentence, Passage, int)>(_last.Count + 1);
        foreach (var passage in review.File.Passages)
        {
            var judged = review.Judged[passage.Number]?.Sentences ?? [];
            for (var number = 0; number < judged.Count; number++) sentences.Add((judged[number], passage, number));
        }

        return sentences;
    }

    private TaggedSentence Remember(FileReview review, Passage passage, int number)
    {
        var sentence = review.Judged[passage.Number]!.Sentences[number];
        if (_gone.TryGetValue(sentence.Text, out var whole) && sentence.Tags.Opaque.Count > whole.OpaqueCount) return whole;

        var findings = review.Findings.Where(
            finding => finding.Candidate is not null && finding.Place.Passage == passage && finding.Sentence == number);
        return new(
            sentence.TokenTags,
            sentence.Tags.Opaque.Count,
            [.. findings.Select(finding => (finding.Candidate!.Correction.Tokens, review.AcceptanceOf(finding)!.Lesson))]);
    }

    private Decision? DecisionOn(JudgedSentence sentence)
    {
        // A tag that cannot be judged any more is half typed, not gone.
        if (!_gone.TryGetValue(sentence.Text, out var before) || sentence.Tags.Opaque.Count > before.OpaqueCount) return null;
        _gone.Remove(sentence.Text);

        var changed = before.Tags.Except(sentence.TokenTags).Concat(sentence.TokenTags.Except(before.Tags)).ToList();
        if (changed.Count == 0) return null;
        var answered = before.Findings.Find(finding => changed.Exists(tag => tag.Tokens.Overlaps(finding.Tokens)));
        return new(sentence.Text, sentence.TokenTags, before.Tags) { Lesson = answered.Lesson };
    }

    private sealed record TaggedSentence(TokenTag[] Tags, int OpaqueCount, List<(TokenRange Tokens, Lesson? Lesson)> Findings);
}
