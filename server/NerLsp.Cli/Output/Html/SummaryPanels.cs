using NerLsp.Review.Auditing;

namespace NerLsp.Cli.Output.Html;

/// <summary>The counts by type and level, the confusion matrix and the calibration plot.</summary>
internal static class SummaryPanels
{
    private const int PlotSize = 200;

    public static Html Of(AuditSummary summary, TypeColors colors)
    {
        var types = summary.Confusion.Keys.SelectMany(pair => new[] { pair.Tagged, pair.Predicted })
            .Except([AuditSummary.None])
            .Order(StringComparer.Ordinal)
            .ToList();
        var levels = Enumerable.Range(1, summary.Counts.Keys.Select(key => key.Level).DefaultIfEmpty().Max()).ToList();
        List<string> sides = [.. types, AuditSummary.None];
        return Html.Of($"""
            <section><h2>Tags by type and level</h2><table id="counts"><tr><td></td>{levels.Select(level => Html.Of($"<th>level {level}</th>"))}</tr>
            {types.Select(type => Row(type, levels.Select(level => Cell(summary.Counts.GetValueOrDefault((type, level)), isAgreement: false))))}</table></section>
            <section><h2>Tagged against predicted</h2><table id="confusion"><tr><td>tagged ↓ predicted →</td>{sides.Select(side => Html.Of($"<th>{side}</th>"))}</tr>
            {sides.Select(tagged => Row(tagged, sides.Select(predicted => Cell(summary.Confusion.GetValueOrDefault((tagged, predicted)), tagged == predicted))))}</table></section>
            <section><h2>Calibration</h2>{Plot(summary)}</section>
            """);

        Html Row(string type, IEnumerable<Html> cells) => type == AuditSummary.None
            ? Html.Of($"<tr><th>{type}</th>{cells}</tr>")
            : Html.Of($"<tr><th><span class=\"entity\" style=\"--hue:{colors.HueOf(type)}\">{type}</span></th>{cells}</tr>");
    }

    private static Html Cell(int count, bool isAgreement) =>
        count == 0 ? new("<td>·</td>") : Html.Of($"<td class=\"{(isAgreement ? "agrees" : "")}\">{count:N0}</td>");

    private static Html Plot(AuditSummary summary)
    {
        var points = summary.Calibration.Where(bin => bin.Spans > 0)
            .Select(bin => (bin.Spans, Stated: bin.Probability / bin.Spans, Tagged: (double)bin.Tagged / bin.Spans)).ToList();
        var dots = points.Select(point => Html.Of($"""
            <circle cx="{PlotSize * point.Stated:F1}" cy="{PlotSize * (1 - point.Tagged):F1}" r="{2 + Math.Log10(point.Spans):F1}">
            <title>{point.Spans:N0} spans at {100 * point.Stated:F0}%: {100 * point.Tagged:F0}% are tagged so</title></circle>
            """));
        return Html.Of($"""
            <svg id="calibration" viewBox="-40 -10 260 250" width="260" height="250" role="img" aria-label="The share of spans that are tagged, against the model's probability">
            <path class="guide" d="M0 0V{PlotSize}H{PlotSize}M0 {PlotSize}L{PlotSize} 0"/>{dots}
            <text x="0" y="214">0</text><text x="{PlotSize}" y="214">100%</text><text x="-20" y="5">100%</text>
            <text x="100" y="230">the model's probability</text><text transform="rotate(-90)" x="-105" y="-14">share that is tagged</text></svg>
            """);
    }
}
