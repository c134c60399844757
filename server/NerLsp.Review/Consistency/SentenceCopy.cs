using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Consistency;

/// <summary>A sentence at one of the places where it stands.</summary>
/// <param name="Signature">Equal for copies that are tagged alike.</param>
/// <param name="Count">How many such copies its file has.</param>
internal sealed record SentenceCopy(AnnotatedText Document, TextRange Range, ulong Signature, int Count = 1)
{
    /// <summary>A shorter one is a heading or a dateline, whose words may well mean something else each time.</summary>
    public const int LeastLength = 10;

    /// <returns>Null if its tags have a fault of their own, which is then the one to report.</returns>
    public static SentenceCopy? Of(AnnotatedText document, TextRange range, TypeNames names)
    {
        var unsettled = document.Unsettled;
        if (unsettled.FirstAtLeast(range.Start, words => words.End) is var next
            && next < unsettled.Count
            && unsettled[next].Touches(range))
            return null;

        // A sum, since two entities on the same words may stand in either order.
        ulong signature = 0;
        foreach (var (words, type) in document.EntitiesStartingIn(range))
        {
            if (words.End > range.Length || WordCut.IsIn(document.Text, words.Shift(range.Start))) return null;
            signature += Hashing.Mix(Hashing.Of(names.KeyOf(type)), ((ulong)words.Start << 32) | (uint)words.End);
        }

        return new(document, range, signature);
    }

    /// <summary>Where most documents of a file have tags, one without any has been looked at too.</summary>
    public static bool AreAllAnnotated(int withTags, int documents) => withTags * 2 >= documents && withTags > 0;

    /// <summary>The entities that start in it, counted from its start.</summary>
    public List<EntitySpan> Tags => [.. Document.EntitiesStartingIn(Range)];
}
