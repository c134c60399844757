using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <summary>Works out which level each entity has after a change. Adding an outer entity can push inner ones aside.</summary>
internal sealed class Relayout(AnnotatedFile file, RowPassage source, TagLevels levels)
{
    /// <returns>The runs of tags that go and those that come, or null if the file has too few levels.</returns>
    public (List<TagRun> Old, List<TagRun> New)? Of(AnnotationChange change)
    {
        var involved = Involved(change);
        var touched = change.Touched();
        var staying = involved.FindAll(entity => !touched.Contains(entity));
        var fresh = FollowsTheHabit(involved) ? ByHabit(involved, change) : AroundThoseThatStay(staying, change);
        return fresh is null ? null : ([.. involved.SelectMany(entity => entity.Runs)], fresh);
    }

    /// <summary>The entities on the words of a change, with all that nest with them.</summary>
    private List<RowEntity> Involved(AnnotationChange change)
    {
        var passage = source.Passage;
        var extent = change.Extent;
        var outermost = passage.Overlapping(extent).Select(entity => entity.Span).Append(extent).Hull();
        var crossing = passage.Crossing.Where(entity => entity.Span.Overlaps(outermost));
        return [.. passage.Overlapping(outermost).Concat(crossing).Cast<RowEntity>()];
    }

    private bool FollowsTheHabit(List<RowEntity> entities) =>
        !entities.Exists(entity => entity.Runs.Count > 1 || source.Passage.Crossing.Contains(entity))
        && levels.LevelsFor(entities.ConvertAll(entity => entity.Span))
            .SequenceEqual(entities.Select(entity => entity.Runs[0].Level));

    private List<TagRun>? ByHabit(List<RowEntity> involved, AnnotationChange change)
    {
        // Of two entities on the same words, one that is only retyped stays the outer or the inner.
        var kept = involved.Except(change.Removed).Select(entity => change.Placed.FirstOrDefault(placed => placed.From == entity)
            ?? new Placement(entity.Span, NewType: null, entity));
        var all = kept.Concat(change.Placed.Where(placed => placed.From is null)).InReadingOrder(placed => placed.Span);
        var wanted = levels.LevelsFor(all.ConvertAll(placed => placed.Span));
        if (Array.Exists(wanted, level => level >= levels.Count)) return null;
        return [.. all.Zip(wanted, (placed, level) => new TagRun(RowsOf(placed), level, placed.TypeIn(file)))];
    }

    private List<TagRun>? AroundThoseThatStay(List<RowEntity> staying, AnnotationChange change)
    {
        var runs = staying.SelectMany(entity => entity.Runs).ToList();
        foreach (var placed in change.Placed.OrderByDescending(placed => placed.StaysInPlace))
        {
            var rows = RowsOf(placed);
            var free = Enumerable.Range(0, levels.Count)
                .Where(level => !runs.Exists(run => run.Level == level && run.Rows.Overlaps(rows)))
                .ToList();
            if (free.Count == 0) return null;

            var own = ((RowEntity?)placed.From)?.Runs.Select(run => run.Level).Intersect(free) ?? [];
            runs.AddRange(own.DefaultIfEmpty(free[0]).Select(level => new TagRun(rows, level, placed.TypeIn(file))));
        }

        return runs;
    }

    private TokenRange RowsOf(Placement placed) =>
        placed.StaysInPlace ? ((RowEntity)placed.From!).Runs[0].Rows : source.RowsOf(placed.Span);
}
