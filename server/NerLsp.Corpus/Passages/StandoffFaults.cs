using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>An entity that a file lists by its offsets.</summary>
internal abstract class StandoffEntity<TSpan>(TextRange span, string type) : Entity(span, type)
{
    /// <summary>Several, where the file lists the same entity twice.</summary>
    public List<TSpan> Spans { get; } = [];
}

/// <summary>What a standoff format must tell of its spans, for their faults to be found and repaired.</summary>
internal interface ISpanList<TSpan>
{
    /// <summary>With any white space at its edges.</summary>
    TextRange WrittenRangeOf(Passage passage, TSpan span);

    /// <summary>Whether a copy says nothing more than the span that stays, and nothing refers to it.</summary>
    bool IsNeedless(Passage passage, TSpan copy, TSpan staying);

    IEnumerable<TextEdit> Moving(Passage passage, TSpan span, TextRange words);

    IEnumerable<TextEdit> Removing(Passage passage, IReadOnlyList<TSpan> spans);
}

/// <summary>Spans that are padded or doubled. Their entities are read trimmed, and once.</summary>
internal static class StandoffFaults
{
    /// <summary>Some tools keep a space at one edge of nearly every entity.</summary>
    public static bool IsConvention(int padded, int total) => padded >= 2 && padded >= 0.75 * total;

    public static List<Fault> Find<TSpan>(AnnotatedFile file, ISpanList<TSpan> list)
    {
        var faults = new List<Fault>();
        var padded = new List<(Entity Entity, TSpan Span, TextRange Written)>();
        var total = 0;
        foreach (var passage in file.Passages)
        {
            foreach (var entity in passage.Entities.Concat(passage.Crossing).Cast<StandoffEntity<TSpan>>())
            {
                total++;
                if (entity.Spans.Count > 1) faults.Add(Doubled(file, list, entity));
                else if (list.WrittenRangeOf(passage, entity.Spans[0]) is var written && written != entity.Span)
                    padded.Add((entity, entity.Spans[0], written));
            }
        }

        var padsBefore = IsConvention(padded.Count(found => found.Written.Start < found.Entity.Span.Start), total);
        var padsAfter = IsConvention(padded.Count(found => found.Written.End > found.Entity.Span.End), total);
        foreach (var (entity, span, written) in padded)
        {
            var right = new TextRange(padsBefore ? written.Start : entity.Span.Start, padsAfter ? written.End : entity.Span.End);
            if (right == written) continue;
            faults.Add(new PlainFault(
                "padded-entity",
                file.Locate(entity.Place),
                $"{entity.Place.Quoted} has white space just inside its span",
                () =>
                    [new("Move the white space out of the span", () => list.Moving(entity.Passage, span, right), IsSure: true)]));
        }

        return faults;
    }

    private static Fault Doubled<TSpan>(AnnotatedFile file, ISpanList<TSpan> list, StandoffEntity<TSpan> entity)
    {
        var spans = entity.Spans;
        var staying = spans.Take(2).Where(IsEnough).DefaultIfEmpty(spans[0]).First();
        return DuplicateFault.Of(file, entity, () => list.Removing(entity.Passage, [.. Others(staying)]), IsEnough(staying));

        bool IsEnough(TSpan span) => Others(span).All(copy => list.IsNeedless(entity.Passage, copy, span));

        IEnumerable<TSpan> Others(TSpan span) => spans.Where(other => !ReferenceEquals(other, span));
    }
}
