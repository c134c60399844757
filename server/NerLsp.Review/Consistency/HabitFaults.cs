using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Consistency;

/// <summary>Entities that cut a word or share their words with another type, where the corpus has no such habit.</summary>
internal sealed class HabitFaults(AnnotatedFile file, TagHabits habits)
{
    /// <summary>For a file that is read whole, and speaks for itself.</summary>
    public static List<DoubtfulFault> In(AnnotatedFile file)
    {
        var habits = new TagHabits();
        habits.Replace([], [OddTags.In(file.Documents().Select(document => (document.Text, document.Entities)), file.Types)]);
        return new HabitFaults(file, habits).Find();
    }

    public List<DoubtfulFault> Find()
    {
        var faults = new List<DoubtfulFault>();
        foreach (var entity in file.Passages.SelectMany(passage => passage.Entities))
        {
            if (entity.IsFaulty) continue;
            if (WordCut.IsIn(entity.Passage.Text, entity.Span) && SlipsIn(entity) is [_, ..] cuts)
                faults.Add(SplitWord(entity, cuts));
            if (entity.Parent is { IsFaulty: false } outer && outer.Span == entity.Span && IsSlip(outer, entity))
                faults.Add(TwoTypes(outer, entity));
        }

        return faults;
    }

    private bool IsSlip(Entity outer, Entity inner) =>
        outer.IsNoName == inner.IsNoName && !habits.AllowBoth(OddTags.PairOf(outer.Type, inner.Type, file.Types));

    /// <summary>
    /// The outermost entity speaks for those that share its edge. Where two entities meet in a word, that is meant.
    /// </summary>
    private List<WordCut> SlipsIn(Entity entity)
    {
        var passage = entity.Passage;
        return [.. WordCut.In(passage.Text, entity.Span).Where(IsSlip)];

        bool IsSlip(WordCut cut) => cut.Offset != entity.Parent?.Span.Start && cut.Offset != entity.Parent?.Span.End
            && !file.HasSeamAt(passage, cut.Offset)
            && !passage.Overlapping(cut.Leftover)
            .Exists(other => cut.Offset == (cut.IsAtStart ? other.Span.End : other.Span.Start))
            && !habits.Allow(CutFacts.Of(passage.Text, cut));
    }

    private DoubtfulFault SplitWord(Entity entity, List<WordCut> cuts)
    {
        var text = entity.Passage.Text;

        // First each edge goes to the nearer end of its word.
        var nearest = Moved(cut => cut.Leftover.Length * 2 <= cut.Word.Length || cut.Word.Contains(entity.Span));
        var spans = new[] { nearest, Moved(_ => true), Moved(_ => false) }.Where(span => !span.IsEmpty).Distinct();
        var edges = string.Join(
            " and ", cuts.Select(cut => $"{(cut.IsAtStart ? "starts" : "ends")} inside {Excerpt.Quoted(cut.Show(text))}"));
        return new(
            "split-word",
            file.Locate(entity.Place),
            $"The {Excerpt.Of(entity.Type)} {entity.Place.Quoted} {edges}",
            [.. spans.Select(span => (Move(entity, span), TitleOf(span)))])
        {
            Words = entity.Place,
        };

        string? TitleOf(TextRange span) => $"Move the edges to {Excerpt.Quoted(span.In(text))}";

        TextRange Moved(Func<WordCut, bool> widens) => cuts
            .Aggregate(entity.Span, (span, cut) => cut.IsAtStart
                ? span with { Start = widens(cut) ? cut.Word.Start : cut.Word.End }
                : span with { End = widens(cut) ? cut.Word.End : cut.Word.Start })
            .TrimmedIn(text);
    }

    /// <summary>Inner entities that share an edge move along.</summary>
    private static AnnotationChange Move(Entity entity, TextRange span)
    {
        var moved = entity.Passage.Overlapping(entity.Span)
            .Where(inner => entity.Span.Contains(inner.Span))
            .Select(inner => new Placement(
                new(
                    inner.Span.Start == entity.Span.Start ? span.Start : inner.Span.Start,
                    inner.Span.End == entity.Span.End ? span.End : inner.Span.End),
                NewType: null,
                inner));
        return new(entity.Passage, [], [.. moved.Where(placed => !placed.StaysInPlace && !placed.Span.IsEmpty)]);
    }

    private DoubtfulFault TwoTypes(Entity outer, Entity inner) => new(
        "conflicting-copy",
        file.Locate(inner.Place),
        $"{inner.Place.Quoted} is tagged both {Excerpt.Of(outer.Type)} and {Excerpt.Of(inner.Type)}",
        [(AnnotationChange.Remove(inner), null), (AnnotationChange.Remove(outer), null)])
    {
        Words = inner.Place,
    };
}
