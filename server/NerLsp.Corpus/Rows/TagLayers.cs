using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Rows;

/// <summary>Tells another annotation of the same names, such as fine types or predictions, from a level of nesting.</summary>
internal static class TagLayers
{
    public static bool AreLayers(List<RowTag[]> first, List<RowTag[]> other)
    {
        var (ofFirst, ofOther) = (RunsIn(first), RunsIn(other));
        var types = ofFirst.Select(run => run.Type).ToHashSet();
        var (identical, sameWords, rivals) = (0, 0, 0);
        foreach (var run in ofOther)
        {
            var index = ofFirst.FirstAtLeast(run.Rows.Start + 1, known => known.Rows.End);
            var (rows, _, type) = index < ofFirst.Count ? ofFirst[index] : default;
            if (rows == run.Rows) sameWords++;
            if (rows == run.Rows && type == run.Type) identical++;

            var sharesAnEdge = rows.Start == run.Rows.Start || rows.End == run.Rows.End;
            var isRival = !rows.Overlaps(run.Rows) ? types.Contains(run.Type)
                : rows == run.Rows || rows.Crosses(run.Rows) || (type == run.Type && sharesAnEdge);
            if (isRival) rivals++;
        }

        return sameWords > 0 && (identical == ofFirst.Count || (rivals >= 2 && 2 * rivals > ofFirst.Count));
    }

    private static List<TagRun> RunsIn(List<RowTag[]> rows)
    {
        var runs = new List<TagRun>();
        TagRun.FindAll(new(0, rows.Count), level: 0, row => rows[row][0], runs);
        return runs;
    }
}
