using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Review.Agreement;

namespace NerLsp.Cli.Output;

/// <summary>Positions are those in annotation A.</summary>
internal static class AgreementReport
{
    public static void WriteText(Terminal terminal, AgreementScores scores)
    {
        foreach (var difference in scores.Differences)
        {
            var place = $"{Terminal.Harmless(difference.Document.Name)}:{difference.Document.Locate(difference.Range)}";
            terminal.Output.WriteLine($"{place}: {difference.Kind}: {MessageOf(difference)}");
        }

        var rows = ScoreReport.RowsOf(scores.Exact).Zip(ScoreReport.RowsOf(scores.Overlap)).ToList();
        var width = rows.Max(row => row.First.Name.Length);
        if (scores.Differences.Count > 0) terminal.Output.WriteLine();
        terminal.Output.WriteLine($"{"".PadRight(width)}  exact F1  overlap F1    in A    in B");
        foreach (var ((name, exact), (_, overlap)) in rows)
            terminal.Output.WriteLine(
                $"{name.PadRight(width)}  {100 * exact.F1,8:F2}  {100 * overlap.F1,10:F2}  {exact.Gold,6}  {exact.Predicted,6}"
            );
        terminal.Output.WriteLine($"\nCohen's kappa over tokens: {scores.Kappa:F4}");
    }

    public static void WriteJson(Terminal terminal, AgreementScores scores) => JsonOutput.Write(terminal, json =>
    {
        json.WriteObject("exact", () => ScoreReport.WriteJson(json, scores.Exact));
        json.WriteObject("overlap", () => ScoreReport.WriteJson(json, scores.Overlap));
        json.WriteNumber("kappa", Math.Round(scores.Kappa, 6));
        json.WriteObjects("differences", scores.Differences, difference =>
        {
            json.WriteString("path", difference.Document.Name);
            json.WriteRegion(difference.Document.Locate(difference.Range));
            json.WriteString("kind", difference.Kind);
            json.WriteString("message", MessageOf(difference));
        });
    });

    private static string MessageOf(Difference difference)
    {
        return $"A has {Side(difference.First)}, B has {Side(difference.Second)}";

        string Side(EntitySpan? side) =>
            side is { } entity
                ? $"{Excerpt.Quoted(entity.Range.In(difference.Document.Text))} as {Excerpt.Of(entity.Type)}"
                : "no tag";
    }
}
