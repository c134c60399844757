using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Workspace.Configuration;

namespace NerLsp.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = SharedOptions.Paths();
        var model = SharedOptions.Model();
        var format = SharedOptions.Format(FindingReport.Formats);
        var minConfidence = SharedOptions.MinConfidence();
        var fix = new Option<bool>("--fix") { Description = "Apply the confident fixes in place, and report what is left" };
        var command = new Command("check", "Find doubtful tags and markup faults") { paths, model, format, minConfidence, fix };
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed =>
        {

            // However low the threshold, a tag that is more likely right than wrong is never changed.
            var threshold = parsed.GetValue(minConfidence);
            var settings = new UserSettings(parsed.GetValue(model), threshold, threshold < 0.5 ? 0.5 : threshold);
            var report = new FindingReport(parsed.GetRequiredValue(format));
            var check = inputOptions.Open(parsed, terminal).ReadForReview(terminal, parsed.GetRequiredValue(paths));
            ProgressBar.ForEach(terminal, "Checking", check.Files, file =>
            {
                var review = check.Review(file, settings);
                report.Add(parsed.GetValue(fix) ? check.Fix(file, review) : review);
            });
            return report.Write(terminal);
        });
        return command;
    }
}
