using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Profiles;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Ranking;

/// <summary>
/// What one finding may share with others, as hashes: its kind, types, words and neighbours. Stored decisions hold them, so
/// a trait whose meaning changes needs a new name.
/// </summary>
internal static class Traits
{
    private const int EndingLength = 3;
    private const int SentencesInAStretch = 8;

    // These two are hashed for every candidate after every decision.
    private static readonly ulong Document = Hashing.Of("document");
    private static readonly ulong Stretch = Hashing.Of("stretch");

    public static uint Adding(ulong words, string type) => Of("adds", words, Hashing.Of(type));

    public static uint Removing(ulong words, string type) => Of("removes", words, Hashing.Of(type));

    public static uint OfDocument(Doubt doubt) => Of(Document, doubt.Document, IsTagged(doubt));

    public static uint OfStretch(Doubt doubt) =>
        Of(Stretch, doubt.Document + (ulong)(doubt.SentenceNumber / SentencesInAStretch), IsTagged(doubt));

    /// <summary>Those that hold wherever the sentence stands.</summary>
    public static uint[] InSentence(Doubt doubt) => doubt.Candidate.Traits ??= [.. List(doubt)];

    public static uint Of(string name, ulong first, ulong second = 0) => Of(Hashing.Of(name), first, second);

    private static uint Of(ulong name, ulong first, ulong second) => (uint)Hashing.Mix(Hashing.Mix(name, first), second);

    private static ulong IsTagged(Doubt doubt) => doubt.Candidate.Correction.ChangesATag ? 1u : 0;

    private static IEnumerable<uint> List(Doubt doubt)
    {
        var sentence = doubt.Sentence;
        var correction = doubt.Candidate.Correction;
        var subject = correction.Subject;
        var isTagged = IsTagged(doubt);
        var type = Hashing.Of(doubt.TypeKeys[subject.Type]) + isTagged;
        var departure = Departure.Of(correction);
        var words = sentence.Reading.RangeOf(subject.Tokens).In(sentence.Text).ToString();

        yield return Of("tagged", isTagged);
        yield return Of("type", type);
        yield return Of("shape", (ulong)departure.Shape);
        yield return Of("pair", type + (ulong)departure.Shape, Hashing.Of(doubt.TypeKeys[departure.ModelType ?? subject.Type]));
        yield return Of("words", Hashing.Of(words), isTagged);
        yield return Of("first", WordAt(subject.Start), isTagged);
        yield return Of("last", WordAt(subject.End - 1), isTagged);
        yield return Of("ending", Hashing.Of(words.AsSpan(Math.Max(0, words.Length - EndingLength))), isTagged);
        yield return Of("before", WordAt(subject.Start - 1), isTagged);
        yield return Of("after", WordAt(subject.End), isTagged);
        yield return Of("sentence", sentence.Hash, isTagged);
        foreach (var other in sentence.TokenTags)
        {
            if (other.Tokens.End == subject.Start) yield return Of("tagBefore", Hashing.Of(other.Type), type);
            if (other.Tokens.Start == subject.End) yield return Of("tagAfter", Hashing.Of(other.Type), type);
        }

        foreach (var added in correction.Added) yield return Adding(WordsOf(added), doubt.TypeKeys[added.Type]);
        foreach (var removed in correction.Removed) yield return Removing(WordsOf(removed), doubt.TypeKeys[removed.Type]);

        uint WordAt(int token) => sentence.Reading.Words.ElementAtOrDefault(token);

        ulong WordsOf(Mention mention) => Phrase.HashOf(sentence.WordsOf(mention.Tokens));
    }
}
