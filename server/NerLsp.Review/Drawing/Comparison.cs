using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Drawing;

/// <summary>The tags of some words as they are, and as a fix would leave them.</summary>
internal sealed record Comparison(List<Mark> Now, List<Mark> Proposed)
{
    public IEnumerable<TextRange> Changed =>
        Now.Concat(Proposed).Where(mark => mark.Style == MarkStyle.Changing).Select(mark => mark.Span);

    public static Comparison Of(AnnotatedFile file, Place place, Fix? fix)
    {
        var now = Mark.OfTagsIn(place);
        var proposed = fix is null ? now : MarksAfter(file, place, fix);
        return new(Contrast(now, proposed), Contrast(proposed, now));
    }

    private static List<Mark> MarksAfter(AnnotatedFile file, Place place, Fix fix)
    {
        // Only reading the file again shows what a repair of the markup brings to light.
        if (fix.Change is not { } change)
            return Mark.OfTagsIn(place with { Passage = file.After(fix.Edits).Passages[file.NumberOf(place.Passage)] });
        if (change.Passage != place.Passage) return Mark.OfTagsIn(place);

        var kept = place.Passage.Overlapping(place.Span).Except(change.Touched());
        return
        [
            .. kept.Select(entity => new Mark(entity.Span, entity.Type)),
            .. change.Placed.Select(placed => new Mark(placed.Span, placed.TypeIn(file))),
        ];
    }

    private static List<Mark> Contrast(List<Mark> marks, List<Mark> others) =>
        marks.ConvertAll(mark => others.Contains(mark) ? mark : mark with { Style = MarkStyle.Changing });
}
