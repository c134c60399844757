using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Cli.Output.Html;
using NerLsp.Corpus;
using NerLsp.Review.Auditing;
using NerLsp.Workspace.Learning;

namespace NerLsp.Cli.Commands;

internal static class AuditCommand
{
    // Each fold in training holds its own weights, so more threads cost memory.
    private const int MostThreads = 5;

    public static Command Create(Terminal terminal)
    {
        var paths = SharedOptions.Paths();
        var format = SharedOptions.Format(FindingReport.Formats);
        var minConfidence = SharedOptions.MinConfidence();
        var folds = SharedOptions.Count("--folds", $"The number of folds; {LearnedCorpus.DefaultFolds} by default", 2, 20);
        var html = new Option<string?>("--html")
        {
            Description = "Also write a report as one self-contained page",
            HelpName = "FILE",
        };
        var thorough = new Option<bool>("--thorough")
        {
            Description = "Accepted for older scripts; it changes nothing",
        };
        var noCache = new Option<bool>("--no-cache") { Description = "Learn anew, and keep nothing for the next audit" };
        var command = new Command("audit", "Learn a corpus, and rank its likely mistakes by models that never saw them")
        {
            paths,
            folds,
            format,
            minConfidence,
            html,
            noCache,
            thorough,
        };
        var fixOptions = new FixOptions(command);
        var recipeOptions = new RecipeOptions(command);
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var page = parsed.GetValue(html) is { } path ? new HtmlReport(path) : null;
            var given = parsed.GetRequiredValue(paths);
            var inputs = inputOptions.Open(parsed, terminal);
            var check = inputs.ReadForReview(terminal, given);
            if (check.Files.Count == 0 && terminal.HasFailed) return ExitCode.Failed;

            check.CheckStoredFiles();

            var annotated = TrainingInput.AnnotatedAmong(check.Files.Select(file => file.Saved));
            if (annotated.Count == 0) throw new InputException(given[0], "there is too little to learn from: no file has a tag");

            var input = recipeOptions.Prepare(parsed, inputs, annotated, given[0]);
            var foldCount = parsed.GetValue(folds) ?? LearnedCorpus.DefaultFolds;
            var cache = terminal.Cache is null || parsed.GetValue(noCache)
                ? null
                : AuditCache.For(terminal.Cache, input, given, foldCount);
            // The first part of learning has work for one core only.
            var learned = Cores.Beside(check.ReadTheirCorpora, () => Learn(terminal, input, foldCount, cache));

            check.Summary.Folds = learned.Models.Count;
            var settings = fixOptions.SettingsWith(parsed, model: null, parsed.GetValue(minConfidence));
            var report = new FindingReport(parsed.GetRequiredValue(format)) { IsRanked = true, Page = page };
            var status = fixOptions.Run(parsed, terminal, check, file => check.Prepare(file, settings, learned), report);
            if (page is not null && report.IsWritten)
                terminal.Attempt(() => page.Write(terminal, check.Summary.Files, learned.Models.Count));
            if (report.Count > 0) terminal.Note(Expectation(report));
            check.Summary.Close(terminal.Failures.Count);
            return status;
        });
        return command;
    }

    private static string Expectation(FindingReport report)
    {
        var expected = (int)Math.Round(report.ExpectedMistakes);
        var place = report.Count == 1 ? "in this finding" : $"among these {report.Count} findings";
        return $"expect about {expected} real {(expected == 1 ? "mistake" : "mistakes")} {place}";
    }

    private static LearnedCorpus Learn(Terminal terminal, TrainingInput input, int folds, AuditCache? cache)
    {
        if (cache?.Read() is { } kept)
        {
            terminal.Note("little has changed since the last audit, so its models judge again; --no-cache learns anew");
            return kept;
        }

        var learned = ProgressBar.Run(terminal, "Learning", progress => input.Learn(folds, new(MostThreads, progress)));
        cache?.TryWrite(learned);
        Heap.Trim();
        return learned;
    }
}
