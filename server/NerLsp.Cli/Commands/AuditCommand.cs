using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Cli.Output.Html;
using NerLsp.Corpus;
using NerLsp.Review.Auditing;
using NerLsp.Review.Configuration;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Cli.Commands;

internal static class AuditCommand
{
    // Each fold in training holds its own weights, so more threads cost memory.
    private const int MostThreads = 5;

    public static Command Create(Terminal terminal)
    {
        var (paths, format, minConfidence) = (
            SharedOptions.Paths(), SharedOptions.Format(FindingReport.Formats), SharedOptions.MinConfidence());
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
        var (recipeOptions, inputOptions) = (new RecipeOptions(command), new InputOptions(command));
        command.SetAction(parsed =>
        {
            var page = parsed.GetValue(html) is { } path ? new HtmlReport(path) : null;
            var (inputs, report) = (
                inputOptions.Open(parsed, terminal),
                new FindingReport(parsed.GetRequiredValue(format)) { IsRanked = true, Page = page });
            var check = new CorpusCheck(terminal, inputs, report);
            check.Read(inputs.Find(parsed.GetRequiredValue(paths)));
            if (check.Files.Count == 0 && terminal.HasFailed) return ExitCode.Failed;

            // A file with no tags has not been annotated yet, and would teach that its names are no entities.
            var annotated = check.Files.Where(pair => pair.Documents.Exists(document => document.Entities.Count > 0))
                .SelectMany(pair => pair.Documents)
                .ToList();
            if (annotated.Count == 0)
                throw new InputException(
                    parsed.GetRequiredValue(paths)[0], "there is too little to learn from: no file has a tag");
            var (corpus, plan) = recipeOptions.Prepare(parsed, inputs, annotated, parsed.GetRequiredValue(paths)[0]);
            var learned = Learn(terminal, corpus, plan, parsed.GetValue(folds) ?? LearnedCorpus.DefaultFolds);
            if (parsed.GetValue(thorough))
            {
                var other = Recipes.SecondOpinionTo(plan.Recipe, plan.Lexicon.Segmenter is not null);
                check.SecondOpinion = Learn(terminal, corpus, new(other, plan.Lexicon), learned.Models.Count);
            }

            var overrides = new Overrides(MinConfidence: parsed.GetValue(minConfidence));
            check.Review(
                (file, _) => learned.Judging(Setup.OptionsFor(inputs.ConfigFor(file.Name), overrides, model: null), file.Name),
                fixes: false);
            if (page is not null) terminal.Attempt(() => page.Write(check.Files.Count, learned.Models.Count));
            return report.Write(terminal);
        });
        return command;
    }

    private static LearnedCorpus Learn(Terminal terminal, TrainingCorpus corpus, TrainingPlan plan, int folds) =>
        ProgressBar.Run(terminal, "Learning", progress =>
            LearnedCorpus.Learn(corpus, plan, folds, Math.Min(Environment.ProcessorCount, MostThreads), progress));
}
