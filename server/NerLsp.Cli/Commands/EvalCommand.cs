using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Tagging.Decoding;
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
        var metric = new Option<string>("--metric")
        {
            Description = "Which entities count",
            DefaultValueFactory = _ => "exact",
        }.OneOf("exact", "vlsp2018", "germeval");
        var command = new Command("eval", "Score a model against annotated files") { paths, model, predicted, metric, format };
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var folder = parsed.GetValue(predicted);
            if (folder is not null && parsed.GetValue(model) is not null)
                throw new InputException("--predicted", "it cannot go with --model");
            var inputs = inputOptions.Open(parsed, terminal);
            var models = new ModelShelf();
            var taggers = new Taggers();
            var scores = parsed.GetValue(metric) == "vlsp2018" ? Scorecard.Vlsp2018() : new();
            var germEval = parsed.GetValue(metric) == "germeval" ? new GermEvalScores() : null;
            var files = inputs.Find(parsed.GetRequiredValue(paths));
            var counterparts = folder is null ? null : new Counterparts(new(terminal) { Encoding = inputs.Encoding }, folder);
            ProgressBar.ForEach(terminal, "Scoring", files, found =>
            {
                var config = inputs.ConfigFor(found.Path);
                var file = inputs.Open(found);
                var tagger = counterparts is null
                    ? taggers.For(
                        models.Require(file.Name, config, parsed.GetValue(model), () => file.Read(config.Types).Documents()))
                    : null;
                var names = config.Types.With(tagger?.Model.Types ?? []);
                var gold = file.ReadDocuments(names, inputs.NoteLostEntity);
                var guesses = counterparts?.EntitiesFor(found, gold, names)
                    ?? gold.ConvertAll(document => tagger!.Tag(document.Text, document.Breaks));
                foreach (var (document, entities) in gold.Zip(guesses))
                {
                    var tight = TextAlignment.Tight(document);
                    scores.Add(tight, entities, names);
                    germEval?.Add(tight, entities, names);
                }
            });
            if (terminal.HasFailed && scores.Total == default) return;
            if (parsed.GetValue(format) == "json")
                JsonOutput.Write(terminal, json => ScoreReport.WriteJson(json, scores, germEval));
            else ScoreReport.WriteText(terminal, germEval is null ? ScoreReport.RowsOf(scores) : ScoreReport.RowsOf(germEval));
        });
        return command;
    }
}
