using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Tagging.Scoring;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Reviewing;

namespace NerLsp.Cli.Commands;

internal static class EvalCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = SharedOptions.Paths();
        var model = SharedOptions.Model();
        var format = SharedOptions.Format("text", "json");
        var predicted = new Option<string?>("--predicted")
        {
            Description = "Score these files, laid out like the gold ones, in place of a model",
            HelpName = "DIR",
        };
        var predictedColumn = new Option<string?>("--predicted-column")
        {
            Description = "Score this column in place of a model; without --predicted, that of the gold files",
            HelpName = "C",
        };
        var metric = new Option<string>("--metric") { Description = "Which entities count", DefaultValueFactory = _ => "exact" }
            .OneOf("exact", "vlsp2018", "germeval");
        var strict = new Option<bool>("--strict")
        {
            Description = "Drop the entities of invalid tag sequences; by default they are mended",
        };
        var command = new Command("eval", "Score a model against annotated files")
        {
            paths, model, predicted, predictedColumn, metric, strict, format,
        };
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var (folder, column) = (parsed.GetValue(predicted), parsed.GetValue(predictedColumn));
            if ((folder ?? column) is not null && parsed.GetValue(model) is not null)
                throw new InputException(folder is null ? predictedColumn.Name : predicted.Name, "it cannot go with --model");

            var inputs = inputOptions.Open(parsed, terminal);
            var scores = parsed.GetValue(metric) == "vlsp2018" ? Scorecard.Vlsp2018() : new();
            var germEval = parsed.GetValue(metric) == "germeval" ? new GermEvalScores() : null;
            var evaluation = new Evaluation(inputs, scores, germEval) { IsStrict = parsed.GetValue(strict) };

            var given = parsed.GetRequiredValue(paths);
            var files = inputs.Find(given);
            var reader = new InputFiles(terminal) { Reading = inputs.Reading with { Format = null, Column = column } };
            var counterparts = folder is null ? null : new Counterparts(reader, folder);
            ProgressBar.ForEach(terminal, "Scoring", files, found =>
            {
                if ((folder ?? column) is null) evaluation.AddModel(found, parsed.GetValue(model));
                else evaluation.AddPredictions(found, counterparts?.Require(found) ?? found, reader);
            });

            if (evaluation.GoldTags == 0 && terminal.HasFailed) return;
            if (evaluation.GoldTags == 0)
                throw new InputException(given[0], "there were no tags to read, so there is nothing to score against");
            foreach (var caution in evaluation.Cautions) terminal.Note(caution);
            if (parsed.GetValue(format) == "json") WriteJson(terminal, evaluation, scores, germEval);
            else ScoreReport.WriteText(terminal, germEval is null ? ScoreReport.RowsOf(scores) : ScoreReport.RowsOf(germEval));
        });
        return command;
    }

    private static void WriteJson(Terminal terminal, Evaluation evaluation, Scorecard scores, GermEvalScores? germEval) =>
        JsonOutput.Write(terminal, json =>
        {
            ScoreReport.WriteJson(json, scores, germEval);
            if (evaluation.InvalidSequences > 0) json.WriteNumber("invalidSequences", evaluation.InvalidSequences);
        });
}
