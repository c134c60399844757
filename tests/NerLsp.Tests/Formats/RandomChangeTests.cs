using CsCheck;
using NerLsp.Corpus;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Formats;

/// <summary>
/// After random changes, the file is byte for byte the one that would have been written with the intended entities.
/// </summary>
public class RandomChangeTests
{
    private const int Steps = 12;

    [Theory]
    [InlineData("enamex")]
    [InlineData("conll")]
    [InlineData("jsonl")]
    [InlineData("brat")]
    public void The_entities_are_the_intended_ones_and_no_other_byte_differs(string format)
    {
        var made = 0;
        Seeded.ForAll(Gen.Int, 150, seed =>
        {
            var random = new Random(seed);
            var corpus = CorpusIn(format, random);

            // The first sentence keeps these, so that the file always shows its scheme, its spellings and its shape.
            List<Tagged> entities = [new(1, 0, 0, 1, "PER"), new(2, 0, 1, 4, "LOC")];
            for (var step = 0; step < Steps; step++)
            {
                var next = Change(corpus, entities, random);
                if (next != entities) made++;
                entities = next;
            }
        });
        Assert.True(made > 700, $"only {made} changes were made");
    }

    private static RandomCorpus CorpusIn(string format, Random random) => format switch
    {
        "enamex" => new RandomEnamex(random),
        "conll" => new RandomConll(random),
        "jsonl" => new RandomJsonLines(random),
        _ => new RandomBrat(random),
    };

    /// <summary>Makes up to three changes at once, and checks the result.</summary>
    private static List<Tagged> Change(RandomCorpus corpus, List<Tagged> before, Random random)
    {
        var file = FormatTable.Named(corpus.Format).Read(corpus.Write(before), TypeNames.Default);
        var swaps = Enumerable.Range(0, random.Next(1, 4)).Select(_ => RandomSwap(corpus, before, random)).ToList();
        if (swaps.Select(swap => swap.Old).OfType<Tagged>().CountBy(old => old).Any(uses => uses.Value > 1)) return before;

        var after = Intended(corpus, before, swaps);
        var pairs = after.SelectMany((one, index) => after.Take(index), (one, other) => (one, other))
            .Where(pair => pair.one.Sentence == pair.other.Sentence);
        if (pairs.Any(pair => pair.one.Words == pair.other.Words)) return before;

        var plan = file.Plan(swaps.ConvertAll(swap => ChangeFor(file, corpus, swap.Old, swap.New)));
        if (pairs.Any(pair => pair.one.Words.Crosses(pair.other.Words))
            || after.Exists(entity => RandomCorpus.DepthOf(entity, after) >= corpus.Levels))
        {
            if (plan.Refusal is null)
                Assert.True(corpus.Format != "conll" && !pairs.Any(pair => pair.one.Words.Crosses(pair.other.Words)));
            return before;
        }

        // Two changes that are far apart may still need each other's room.
        if (plan.Refusal is not null && swaps.Count > 1) return before;

        Assert.Null(plan.Refusal);
        Assert.Equal(corpus.Write(after).Annotations, TextEdit.Apply(file.Content.Annotations, plan.Edits));
        return after;
    }

    private static (Tagged? Old, Tagged? New) RandomSwap(RandomCorpus corpus, List<Tagged> entities, Random random)
    {
        var free = entities.FindAll(entity => entity.Sentence > 0);
        var old = free.Count > 0 && random.Next(5) > 1 ? free[random.Next(free.Count)] : null;
        var sentence = old?.Sentence ?? random.Next(1, corpus.Sentences.Length);
        var first = random.Next(corpus.Sentences[sentence].Length);
        var end = random.Next(first + 1, Math.Min(first + 4, corpus.Sentences[sentence].Length) + 1);
        var type = RandomCorpus.Types[random.Next(3)];
        return (old, random.Next(3)) switch
        {
            (null, _) => (null, new(Id: 0, sentence, first, end, type)),
            (_, 0) => (old, null),
            (_, 1) => (old, old with { Type = type }),
            _ => (old, old with { First = first, End = end }),
        };
    }

    /// <summary>
    /// An entity that changes keeps its place in the list. A new one goes last in brat, and among its neighbours in JSON.
    /// </summary>
    private static List<Tagged> Intended(RandomCorpus corpus, List<Tagged> before, List<(Tagged? Old, Tagged? New)> swaps)
    {
        var lastId = before.Max(entity => entity.Id);
        var added = swaps.Where(swap => swap.Old is null).Select(swap => swap.New!)
            .OrderBy(entity => (entity.Sentence, entity.First, corpus.Format == "brat" ? 0 : -entity.End))
            .Select(entity => entity with { Id = ++lastId })
            .ToLookup(
                entity => corpus.Format == "brat" ? before.Count - 1 : before.FindLastIndex(other => ComesBefore(other, entity)));
        var kept = before.Select(
            entity => swaps.Exists(swap => swap.Old == entity) ? swaps.Find(swap => swap.Old == entity).New : entity);
        return [.. added[-1], .. kept.SelectMany((entity, index) => added[index].Prepend(entity)).OfType<Tagged>()];

        static bool ComesBefore(Tagged other, Tagged entity) =>
            other.Sentence == entity.Sentence && (other.First, -other.End).CompareTo((entity.First, -entity.End)) <= 0;
    }

    private static AnnotationChange ChangeFor(AnnotatedFile file, RandomCorpus corpus, Tagged? old, Tagged? fresh)
    {
        var passage = file.Passages[corpus.StartOf((old ?? fresh)!.Sentence).Passage];
        if (old is null) return AnnotationChange.Add(new(passage, corpus.SpanOf(fresh!)), fresh!.Type);

        var entity = passage.EntityOn(corpus.SpanOf(old))!;
        if (fresh is null) return AnnotationChange.Remove(entity);
        return fresh.Type == old.Type
            ? AnnotationChange.Move(entity, corpus.SpanOf(fresh))
            : AnnotationChange.Retype(entity, fresh.Type);
    }
}
