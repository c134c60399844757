using NerLsp.Corpus.Text;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;
using NerLsp.Review.Versions;

namespace NerLsp.Review.Findings;

/// <summary>
/// Follows the versions of a file, and sees where a sentence keeps its words and gets other tags. So a fix counts as a
/// decision however it was made, and so does undoing it. Not thread-safe.
/// </summary>
internal sealed class TagChanges
{
    // While a tag is typed by hand, its sentence is broken or reads as another for a few keystrokes.
    private const int MostRemembered = 200;

    // By the hashes of their texts.
    private readonly OrderedDictionary<ulong, TaggedSentence> _gone = [];
    private FileReview? _lastReview;

    /// <returns>For each sentence with other tags than it last had, the new ones as the right ones.</returns>
    public List<Decision> In(FileReview review)
    {
        var before = _lastReview;
        _lastReview = review;

        // Another model or config changes what can be judged, and no tag.
        if (before is null || before.File.Content == review.File.Content) return [];

        var (old, fresh) = (SentencesOnlyIn(before, review), SentencesOnlyIn(review, before));
        var (head, tail) = CommonEnds.Of(old, fresh, (left, right) => left.Sentence == right.Sentence);
        var (gone, come) = (old[head..^tail], fresh[head..^tail]);
        var kept = gone.Select(KeyOf).Intersect(come.Select(KeyOf)).ToHashSet();
        foreach (var entry in gone.Where(IsNews).TakeLast(MostRemembered))
            _gone[entry.Sentence.TextHash] = Remember(before, entry);
        var decisions = come.Where(IsNews).Select(DecisionOn).OfType<Decision>().ToList();
        while (_gone.Count > MostRemembered) _gone.RemoveAt(0);
        return decisions;

        bool IsNews(Entry entry) => !kept.Contains(KeyOf(entry));
    }

    private static (ulong, string) KeyOf(Entry entry) => (entry.Sentence.TextHash, string.Join(' ', entry.Sentence.Tags));

    /// <summary>Those that a model reads, in the sections that the other review lacks.</summary>
    private static List<Entry> SentencesOnlyIn(FileReview review, FileReview other)
    {
        var (sections, others) = (review.Judged.Sections, other.Judged.Sections);
        var (head, tail) = CommonEnds.Of(sections, others, ReferenceEquals);
        return
        [
            .. from section in sections.Take(head..^tail).Except(others.Take(head..^tail))
               from passage in section.Passages
               where passage.Traits.Reader is not null
               from number in Enumerable.Range(0, passage.Sentences.Length)
               select new Entry(passage, number),
        ];
    }

    private TaggedSentence Remember(FileReview review, Entry entry)
    {
        var sentence = entry.Sentence;
        if (_gone.TryGetValue(sentence.TextHash, out var whole) && sentence.Opaque.Count > whole.OpaqueCount) return whole;
        var findings = review.Findings.In(entry.Passage.Passage)
            .Where(finding => finding.Candidate is not null && finding.Sentence == entry.Number);
        return new(
            sentence.Tags,
            sentence.Opaque.Count,
            [.. findings.Select(finding => (finding.Candidate!.Correction.Tokens, review.AcceptanceOf(finding)!.Lesson))]);
    }

    private Decision? DecisionOn(Entry entry)
    {
        // A tag that cannot be judged any more is half typed, not gone.
        var sentence = entry.Sentence;
        if (!_gone.TryGetValue(sentence.TextHash, out var before) || sentence.Opaque.Count > before.OpaqueCount) return null;
        _gone.Remove(sentence.TextHash);
        var changed = before.Tags.Except(sentence.Tags).Concat(sentence.Tags.Except(before.Tags)).ToList();
        if (changed.Count == 0) return null;
        var answered = before.Findings.Find(finding => changed.Exists(tag => tag.Tokens.Overlaps(finding.Tokens)));
        return new(entry.Passage.TextOf(entry.Number), sentence.Tags, before.Tags) { Lesson = answered.Lesson };
    }

    private readonly record struct Entry(KeptPassage Passage, int Number)
    {
        public KeptSentence Sentence => Passage.Sentences[Number];
    }

    private sealed record TaggedSentence(TokenTag[] Tags, int OpaqueCount, List<(TokenRange Tokens, Lesson? Lesson)> Findings);
}
