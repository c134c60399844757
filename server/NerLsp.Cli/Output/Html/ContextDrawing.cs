using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Cli.Output.Html;

/// <summary>Draws the text around a finding, with each tag as a labelled box and the finding marked.</summary>
internal static class ContextDrawing
{
    private const int Context = 110;

    public static Html Of(Place place, TypeColors colors)
    {
        var (passage, finding) = place;
        var text = passage.Text;
        var window = WindowAround(text, finding with { End = Math.Min(finding.End, finding.Start + 4 * Context) });
        var parts = new List<Html>();
        var openEnds = new Stack<(int End, string Type)>();
        var written = window.Start;
        foreach (var entity in passage.Overlapping(window))
        {
            AdvanceTo(Math.Max(window.Start, entity.Span.Start));
            parts.Add(Html.Of($"<span class=\"entity\" style=\"--hue:{colors.HueOf(entity.Type)}\">"));
            openEnds.Push((Math.Min(window.End, entity.Span.End), entity.Type));
        }

        AdvanceTo(window.End);
        return Html.Of($"{(IsLineEdge(text, window.Start - 1) ? "" : "… ")}{parts}{(IsLineEdge(text, window.End) ? "" : " …")}");

        void AdvanceTo(int offset)
        {
            while (openEnds.TryPeek(out var open) && open.End <= offset)
            {
                CopyTo(openEnds.Pop().End);
                parts.Add(Html.Of($"<small data-type=\"{open.Type}\"></small></span>"));
            }

            CopyTo(offset);
        }

        void CopyTo(int offset)
        {
            var from = Math.Clamp(finding.Start, written, offset);
            var to = Math.Clamp(finding.End, written, offset);
            parts.Add(
                from < to
                    ? Html.Of($"{text[written..from]}<mark>{text[from..to]}</mark>{text[to..offset]}")
                    : Html.Of($"{text[written..offset]}"));
            written = offset;
        }
    }

    private static bool IsLineEdge(string text, int offset) => (uint)offset >= text.Length || text[offset] is '\r' or '\n';

    // It ends at a line end, else at a space, else wherever it has grown too long.
    private static TextRange WindowAround(string text, TextRange finding)
    {
        var (start, end) = finding;
        while (!IsLineEdge(text, start - 1) && Goes(finding.Start - start, start - 1, start)) start--;
        while (!IsLineEdge(text, end) && Goes(end - finding.End, end, end)) end++;
        return new(start, end);

        bool Goes(int distance, int next, int cut) =>
            distance < Context
            || (distance < Context + 20 && text[next] != ' ')
            || (cut < text.Length && char.IsLowSurrogate(text[cut]));
    }
}
