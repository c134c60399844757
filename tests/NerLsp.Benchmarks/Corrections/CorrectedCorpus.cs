using NerLsp.Benchmarks.Detection;
using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;

namespace NerLsp.Benchmarks.Corrections;

/// <summary>A corpus as it was first labelled, and as people corrected it.</summary>
internal sealed record CorrectedCorpus(string Name, List<AnnotatedText> Before, List<AnnotatedText> After)
{
    /// <summary>For each document, the groups of overlapping spans that only one version has.</summary>
    public List<List<TextRange>> Mistakes { get; } = [.. Before.Zip(After, MistakesIn)];

    public static List<CorrectedCorpus> AllIn(string folder, Func<string, List<AnnotatedText>> read) =>
    [
        .. Directory.GetDirectories(Path.GetFullPath(folder)).Order(StringComparer.Ordinal).Select(set =>
            new CorrectedCorpus(Path.GetFileName(set), read(Path.Join(set, "before")), read(Path.Join(set, "after")))),
    ];

    public bool Touches(Alarm alarm) => Mistakes[alarm.Document].Exists(mistake => mistake.Overlaps(alarm.Range));

    /// <summary>
    /// Whether the correctors changed the tag that a change doubts, or tagged just the words that it would tag.
    /// </summary>
    public bool BearsOut(int document, AnnotationChange change) => change.Subject is { } tag
        ? !After[document].Entities.Contains(new(tag.Span, tag.Type))
        : After[document].Entities.Any(entity => entity.Range == change.Placed[0].Span);

    /// <summary>Whether a change leaves its words tagged exactly as the correctors did.</summary>
    public bool IsTheirOwnFix(int document, FileReview review, AnnotationChange change)
    {
        var fixedTags = change.Passage.Entities.Except(change.Touched())
            .Select(entity => new EntitySpan(entity.Span, entity.Type))
            .Concat(change.Placed.Select(placed => new EntitySpan(placed.Span, placed.TypeIn(review.File))));
        return There(fixedTags).SetEquals(There(After[document].Entities));

        HashSet<EntitySpan> There(IEnumerable<EntitySpan> tags) => [.. tags.Where(tag => tag.Range.Overlaps(change.Extent))];
    }

    private static List<TextRange> MistakesIn(AnnotatedText before, AnnotatedText after)
    {
        if (before.Text != after.Text) throw new InputException(after.Name, "its text differs from that before the correction");
        var differing = before.Entities.Except(after.Entities).Concat(after.Entities.Except(before.Entities));
        var groups = new List<TextRange>();
        foreach (var range in differing.Select(entity => entity.Range).OrderBy(range => range.Start))
        {
            if (groups is [.., var last] && range.Start < last.End) groups[^1] = last.Union(range);
            else groups.Add(range);
        }

        return groups;
    }
}
