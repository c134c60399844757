using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <summary>Tags that cannot follow each other in their file's scheme. Their entities are read as conlleval reads them.</summary>
internal sealed class SequenceFaults(RowFile file, RowPassage source)
{
    public const string Code = "invalid-sequence";

    /// <summary>Finds the faults, and marks the entities that have them.</summary>
    public List<Fault> Find()
    {
        var faults = new List<Fault>();
        var broken = new HashSet<TagRun>();
        var runs = source.Runs;
        for (int first = 0, end; first < runs.Count && file.Scheme != TagScheme.Iob1; first = end)
        {
            end = first + 1;
            while (end < runs.Count && ChangesType(runs[end - 1], runs[end])) end++;

            var fault = end > first + 1 ? OfChangeOfType(runs[first..end]) : OfPrefixes(runs[first]);
            if (fault is null) continue;
            faults.Add(fault);
            broken.UnionWith(runs[first..end]);
        }

        foreach (var entity in broken.Count > 0 ? source.Entities : []) entity.IsFaulty |= entity.Runs.Exists(broken.Contains);
        return faults;
    }

    private RowTag TagAt(int row, int level) => source.Rows[row].TagAt(level);

    private string Quote(TokenRange rows) => source.PlaceOf(rows).Quoted;

    private bool ChangesType(TagRun one, TagRun next) =>
        one.Level == next.Level && one.Rows.End == next.Rows.Start
        && !TagAt(next.Rows.Start, next.Level).AlwaysStarts
        && !TagAt(one.Rows.End - 1, one.Level).Ends
        && !source.IsSentenceEdge(next.Rows.Start);

    private PlainFault OfChangeOfType(List<TagRun> runs)
    {
        var whole = runs[0] with { Rows = runs[0].Rows.Union(runs[^1].Rows) };
        var message =
            $"The type changes from {Excerpt.Of(runs[0].Type)} to {Excerpt.Of(runs[1].Type)} inside {Quote(whole.Rows)}";
        var types = runs.GroupBy(run => run.Type)
            .OrderByDescending(type => type.Sum(run => run.Rows.Length))
            .Select(type => type.Key);
        return At(runs[1].Rows.Start, whole, message, () =>
        [
            .. types.Select(type => Retag(runs, whole with { Type = type })),
            new("Make them separate entities", () => file.Editor.Replace(source, runs, runs)),
        ]);
    }

    private PlainFault? OfPrefixes(TagRun run)
    {
        if (file.Scheme.FirstBreakIn(source, run) is not { } row) return null;
        var (start, end) = run.Rows;
        var lacksStart = !TagAt(start, run.Level).AlwaysStarts && file.Scheme.First == 'B';
        var lacksEnd = !TagAt(end - 1, run.Level).Ends && file.Scheme.Last != 'I';

        // A tag that cannot be read has its own fault, and is the cause of this one.
        if ((lacksStart && IsUnknown(start, start - 1)) || (lacksEnd && IsUnknown(end, end))) return null;

        var tag = $"{TagAt(row, run.Level).Prefix}-{Excerpt.Of(run.Type)}";
        var wanted = $"{file.Scheme.PrefixAt(row, run.Rows, followsItsType: false)}-{Excerpt.Of(run.Type)}";
        var message = lacksStart ? $"{Quote(run.Rows)} starts with {tag}, where this file has {wanted}"
            : lacksEnd ? $"{Quote(run.Rows)} is never closed: it ends with {tag}, where this file has {wanted}"
            : $"{Quote(run.Rows)} has {tag}, where this file has {wanted}";
        return At(row, run, message, () => Repairs(run, lacksStart, lacksEnd));

        bool IsUnknown(int edge, int beyond) => !source.IsSentenceEdge(edge) && TagAt(beyond, run.Level).IsUnknown;
    }

    private IEnumerable<Repair> Repairs(TagRun run, bool lacksStart, bool lacksEnd)
    {
        var (start, end) = run.Rows;
        var isSure = (!lacksStart || IsPlainEdge(run, start, step: -1)) && (!lacksEnd || IsPlainEdge(run, end, step: 1));
        yield return Retag([run], run) with { IsSure = isSure };

        if (lacksStart && Widened(run, start, step: -1) is { } earlier) yield return Retag([run], run with { Rows = earlier });
        if (lacksEnd && Widened(run, end, step: 1) is { } later) yield return Retag([run], run with { Rows = later });
        yield return new($"Unwrap {Excerpt.Of(run.Type)}", () => file.Editor.Replace(source, [run], []));
    }

    /// <summary>
    /// Whether the word beyond an edge cannot have lost a tag of this entity: it is a mark, or a small word beside a capital.
    /// </summary>
    private bool IsPlainEdge(TagRun run, int edge, int step)
    {
        if (source.IsSentenceEdge(edge)) return true;
        var (inside, beyond) = step < 0 ? (edge, edge - 1) : (edge - 1, edge);
        if (TagAt(beyond, run.Level).Type == run.Type) return false;
        if (!source.IsSentenceEdge(edge + step) && TagAt(beyond + step, run.Level).Type == run.Type) return false;

        var text = source.Passage.Text;
        return source.Rows[beyond].Words.In(text) is [var outer, ..]
            && (!char.IsLetterOrDigit(outer)
                || (char.IsLower(outer) && source.Rows[inside].Words.In(text) is [var inner, ..] && char.IsUpper(inner)));
    }

    /// <summary>With the word beyond an edge, and with the entity of its type that stands there or right behind it.</summary>
    private TokenRange? Widened(TagRun run, int edge, int step)
    {
        var beyond = step < 0 ? edge - 1 : edge;
        if (source.IsSentenceEdge(edge) || TagAt(beyond, run.Level) is { IsOutside: false } tag && tag.Type != run.Type)
            return null;

        for (edge += step; !source.IsSentenceEdge(edge) && TagAt(beyond + step, run.Level).Type == run.Type; edge += step)
            beyond += step;
        return run.Rows.Union(new(beyond, beyond + 1));
    }

    private Repair Retag(List<TagRun> going, TagRun coming) =>
        new($"Tag {Quote(coming.Rows)} as {Excerpt.Of(coming.Type)}", () => file.Editor.Replace(source, going, [coming]));

    private PlainFault At(int row, TagRun run, string message, Func<IEnumerable<Repair>> repairs) =>
        new(Code, file.RangeOfTag(source.Rows[row], run.Level), message, repairs) { Words = source.PlaceOf(run.Rows) };
}
