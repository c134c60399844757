using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Cli.Output.Html;
using NerLsp.Corpus;
using NerLsp.Review.Auditing;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;
using NerLsp.Workspace.Configuration;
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
            Description = "Also train a second kind of model, and rank by the mean confidence of the two",
        };
        var command = new Command("audit", "Learn a corpus, and rank its likely mistakes by models that never saw them")
        {
            paths,
            folds,
            format,
            minConfidence,
            html,
            thorough,
        };
        var recipeOptions = new RecipeOptions(command);
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var page = parsed.GetValue(html) is { } path ? new HtmlReport(path) : null;
            var given = parsed.GetRequiredValue(paths);
            var inputs = inputOptions.Open(parsed, terminal);
            var check = inputs.ReadForReview(terminal, given);
            if (check.Files.Count == 0 && terminal.HasFailed) return ExitCode.Failed;

            var annotated = TrainingInput.AnnotatedAmong(check.Files.Select(file => file.Saved));
            if (annotated.Count == 0) throw new InputException(given[0], "there is too little to learn from: no file has a tag");

            var (corpus, plan) = recipeOptions.Prepare(parsed, inputs, annotated, given[0]);
            var learned = Learn(terminal, corpus, plan, parsed.GetValue(folds) ?? LearnedCorpus.DefaultFolds);
            LearnedCorpus? secondOpinion = null;
            if (parsed.GetValue(thorough))
            {
                var other = Recipes.SecondOpinionTo(plan.Recipe, plan.Lexicon.Segmenter is not null);
                secondOpinion = Learn(terminal, corpus, new(other, plan.Lexicon), learned.Models.Count);
            }

            var settings = new UserSettings(MinConfidence: parsed.GetValue(minConfidence));
            var report = new FindingReport(parsed.GetRequiredValue(format)) { IsRanked = true, Page = page };
            ProgressBar.ForEach(
                terminal, "Checking", check.Files, file => report.Add(check.Audit(file, settings, learned, secondOpinion)));
            if (page is not null) terminal.Attempt(() => page.Write(check.Files.Count, learned.Models.Count));
            return report.Write(terminal);
        });
        return command;
    }

    private static LearnedCorpus Learn(Terminal terminal, TrainingCorpus corpus, TrainingPlan plan, int folds) =>
        ProgressBar.Run(terminal, "Learning", progress =>
            LearnedCorpus.Learn(corpus, plan, folds, Math.Min(Environment.ProcessorCount, MostThreads), progress));
}
