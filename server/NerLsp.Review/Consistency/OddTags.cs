using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Consistency;

/// <summary>
/// What some annotation shows of a corpus's habits: its cut words, its doubly typed spans, and its whole names.
/// </summary>
internal sealed class OddTags
{
    private OddTags(int tags, ulong[] wholeNames, CutFacts[] cuts, (string, string)[] pairs)
    {
        Tags = tags;
        WholeNames = wholeNames;
        Cuts = cuts;
        Pairs = pairs;
    }

    public int Tags { get; }

    /// <summary>The hashes of the entities that cut no word.</summary>
    public ulong[] WholeNames { get; }

    public CutFacts[] Cuts { get; }

    /// <summary>As <see cref="PairOf"/> gives them.</summary>
    public (string, string)[] Pairs { get; }

    public bool IsEmpty => Cuts.Length + Pairs.Length == 0;

    public static OddTags In(IEnumerable<(string Text, IReadOnlyList<EntitySpan> Entities)> documents, TypeNames names)
    {
        var tags = 0;
        var wholeNames = new List<ulong>();
        var cuts = new List<CutFacts>();
        var pairs = new List<(string, string)>();
        foreach (var (text, entities) in documents)
        {
            var before = default(EntitySpan);
            foreach (var entity in entities)
            {
                tags++;
                if (entity.Range == before.Range) pairs.Add(PairOf(entity.Type, before.Type, names));
                else if (!WordCut.IsIn(text, entity.Range)) wholeNames.Add(Hashing.Of(entity.Range.In(text)));
                else cuts.AddRange(WordCut.In(text, entity.Range).Select(cut => CutFacts.Of(text, cut)));
                before = entity;
            }
        }
        return new(tags, [.. wholeNames], [.. cuts], [.. pairs]);
    }

    /// <summary>The keys of two types, in either order.</summary>
    public static (string, string) PairOf(string type, string other, TypeNames names)
    {
        var (one, two) = (names.KeyOf(type), names.KeyOf(other));
        return string.CompareOrdinal(one, two) < 0 ? (one, two) : (two, one);
    }

    public bool IsLike(OddTags other) =>
        Tags == other.Tags
            && WholeNames.SequenceEqual(other.WholeNames)
            && Cuts.SequenceEqual(other.Cuts)
            && Pairs.SequenceEqual(other.Pairs);
}

/// <summary>A cut word, apart from where it stands.</summary>
/// <param name="Leftover">The letters that the entity leaves out, in lower case.</param>
/// <param name="Entity">The hash of the tagged letters.</param>
/// <param name="Widened">That of the same with the whole word.</param>
internal readonly record struct CutFacts(bool IsAtStart, string Leftover, ulong Entity, ulong Widened)
{
    public static CutFacts Of(string text, WordCut cut) =>
        new(
            cut.IsAtStart,
            cut.Leftover.In(text).ToString().ToLowerInvariant(),
            Hashing.Of(cut.Entity.In(text)),
            Hashing.Of(cut.Widened.In(text)));
}
