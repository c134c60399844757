using System.CommandLine;
using NerLsp.Cli.Output;

namespace NerLsp.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = SharedOptions.Paths();
        var model = SharedOptions.Model();
        var format = SharedOptions.Format(FindingReport.Formats);
        var minConfidence = SharedOptions.MinConfidence();
        var command = new Command("check", "Find doubtful tags and markup faults") { paths, model, format, minConfidence };
        var fixOptions = new FixOptions(command);
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed =>
        {

            var settings = fixOptions.SettingsWith(parsed, parsed.GetValue(model), parsed.GetValue(minConfidence));
            var report = new FindingReport(parsed.GetRequiredValue(format));
            var check = inputOptions.Open(parsed, terminal).ReadForReview(terminal, parsed.GetRequiredValue(paths));
            check.ReadTheirCorpora();
            var status = fixOptions.Run(parsed, terminal, check, file => check.Prepare(file, settings), report);
            check.Summary.Close(terminal.Failures.Count);
            return status;
        });
        return command;
    }
}
