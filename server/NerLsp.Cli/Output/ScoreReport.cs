using System.Globalization;
using System.Text.Json;
using NerLsp.Tagging.Scoring;

namespace NerLsp.Cli.Output;

internal static class ScoreReport
{
    public static void WriteText(Terminal terminal, List<(string Name, Tally Tally)> rows)
    {
        var width = rows.Max(row => row.Name.Length);
        terminal.Output.WriteLine($"{"".PadRight(width)}  precision  recall      F1    gold  predicted");
        foreach (var (name, tally) in rows)
        {
            terminal.Output.WriteLine(
                $"{name.PadRight(width)}  {100 * tally.Precision,9:F2}  {100 * tally.Recall,6:F2}  {100 * tally.F1,6:F2}"
                + $"  {tally.Gold,6}  {tally.Predicted,9}");
        }
    }

    public static List<(string Name, Tally Tally)> RowsOf(Scorecard scores) =>
        scores.ByType.Select(pair => (Name: Terminal.Harmless(pair.Key), Tally: pair.Value))
            .Concat(scores.ByLevel.Select(pair => (Name: $"level {pair.Key}", Tally: pair.Value)))
            .Append((Name: "all", Tally: scores.Total))
            .ToList();

    public static List<(string Name, Tally Tally)> RowsOf(GermEvalScores scores) =>
        [("strict", scores.Strict), ("loose", scores.Loose), ("outer", scores.Outer), ("inner", scores.Inner)];

    public static void WriteJson(Utf8JsonWriter json, Scorecard scores, GermEvalScores? germEval = null)
    {
        WriteTally(json, germEval?.Strict ?? scores.Total);
        foreach (var (name, tally) in germEval is null ? [] : RowsOf(germEval))
            json.WriteObject(name, () => WriteTally(json, tally));
        json.WriteObject("types", () =>
        {
            foreach (var (type, tally) in scores.ByType) json.WriteObject(type, () => WriteTally(json, tally));
        });
        json.WriteObject("levels", () =>
        {
            foreach (var (level, tally) in scores.ByLevel)
                json.WriteObject(level.ToString(CultureInfo.InvariantCulture), () => WriteTally(json, tally));
        });
    }

    private static void WriteTally(Utf8JsonWriter json, Tally tally)
    {
        json.WriteNumber("precision", Math.Round(tally.Precision, 6));
        json.WriteNumber("recall", Math.Round(tally.Recall, 6));
        json.WriteNumber("f1", Math.Round(tally.F1, 6));
        json.WriteNumber("gold", tally.Gold);
        json.WriteNumber("predicted", tally.Predicted);
    }
}
