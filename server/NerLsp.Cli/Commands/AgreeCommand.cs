using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Review.Agreement;
using NerLsp.Tagging.Scoring;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Cli.Commands;

internal static class AgreeCommand
{
    public static Command Create(Terminal terminal)
    {
        var first = new Argument<string>("A") { Description = "One annotation: a file or a folder" };
        var second = new Argument<string>("B") { Description = "Another annotation of the same text, with the same file names" };
        var format = SharedOptions.Format("text", "json");
        var command = new Command("agree", "Measure how far two annotations agree, and list their differences")
        {
            first,
            second,
            format,
        };
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var inputs = inputOptions.Open(parsed, terminal);
            var scores = new AgreementScores();
            var files = inputs.Find([parsed.GetRequiredValue(first)]);
            var others = new Counterparts(inputs, parsed.GetRequiredValue(second));
            if (terminal.HasFailed) return ExitCode.Failed;
            var paired = files.FindAll(file => others.Of(file) is not null);
            foreach (var lone in files.Except(paired).Concat(others.Files.Except(paired.Select(file => others.Of(file)!))))
                terminal.Note($"{lone.Path}: left out, because the other annotation has no such file");
            if (paired.Count == 0)
                terminal.Fail($"{parsed.GetValue(first)} and {parsed.GetValue(second)} have no file name in common");
            ProgressBar.ForEach(terminal, "Comparing", paired, found =>
            {
                var names = inputs.ConfigFor(found.Path).Types;
                var documents = inputs.Read(found, names);
                var other = others.Require(found);
                var projected = TextAlignment.Project(inputs.Read(other, names), documents, other.Path);
                foreach (var (document, entities) in documents.Zip(projected)) scores.Add(document, entities, names);
            });
            if (terminal.HasFailed && scores.Exact.Total == default) return ExitCode.Failed;
            if (scores.Exact.Total == default)
                terminal.Note($"{parsed.GetValue(first)}, {parsed.GetValue(second)}: there were no tags to read");
            if (parsed.GetValue(format) == "json") AgreementReport.WriteJson(terminal, scores);
            else AgreementReport.WriteText(terminal, scores);
            return scores.Differences.Count > 0 ? ExitCode.Findings : ExitCode.Clean;
        });
        return command;
    }
}
