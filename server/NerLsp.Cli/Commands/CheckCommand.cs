using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Review.Configuration;
using NerLsp.Tagging.Models;

namespace NerLsp.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var (paths, model, format) = (SharedOptions.Paths(), SharedOptions.Model(), SharedOptions.Format(FindingReport.Formats));
        var minConfidence = SharedOptions.MinConfidence();
        var fix = new Option<bool>("--fix") { Description = "Apply the confident fixes in place, and report what is left" };
        var command = new Command("check", "Find doubtful tags and markup faults") { paths, model, format, minConfidence, fix };
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var (inputs, report) = (inputOptions.Open(parsed, terminal), new FindingReport(parsed.GetRequiredValue(format)));

            // However low the threshold, a tag that is more likely right than wrong is never changed.
            var threshold = parsed.GetValue(minConfidence);
            var overrides = new Overrides(parsed.GetValue(model), threshold, threshold < 0.5 ? 0.5 : threshold);
            var check = new CorpusCheck(terminal, inputs, report);
            check.Read(inputs.Find(parsed.GetRequiredValue(paths)));
            check.Review(
                (file, documents) =>
                {
                    var config = inputs.ConfigFor(file.Name);
                    var chosen = inputs.Setup.ModelFor(config, overrides.Model, LanguageDetection.Of(documents));
                    if (chosen is null)
                        terminal.Note(
                            $"{Setup.NoModelFor(config)}, so only its markup is checked; nerlsp audit can learn the corpus");
                    return Setup.OptionsFor(config, overrides, chosen);
                },
                parsed.GetValue(fix));
            return report.Write(terminal);
        });
        return command;
    }
}
