using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Review.Training;
using NerLsp.Tagging.Models;

namespace NerLsp.Cli.Commands;

internal static class TrainCommand
{
    private const int DefaultRounds = 5;
    private const int DefaultPerRound = 10;

    public static Command Create(Terminal terminal)
    {
        var paths = SharedOptions.Paths();
        var output = new Option<string>("--out") { Description = "The model file to write", HelpName = "FILE", Required = true };
        var unlabeled = new Option<string?>("--unlabeled") { Description = "Raw text to bootstrap from", HelpName = "DIR" };
        var rounds = SharedOptions.Count("--rounds", $"The rounds of bootstrapping; {DefaultRounds} by default", 0, 1000);
        var perRound = SharedOptions.Count(
            "--per-round", $"The sentences that each round adds; {DefaultPerRound} by default", 1, 1_000_000);
        var command = new Command("train", "Train a model on annotated files") { paths, output, unlabeled, rounds, perRound };
        var recipeOptions = new RecipeOptions(command);
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(output);
            ModelFile.Envelope.CheckMayReplace(path);
            var inputs = inputOptions.Open(parsed, terminal);
            var documents = inputs.ReadAll(terminal, parsed.GetRequiredValue(paths));
            var raw = parsed.GetValue(unlabeled) is { } folder ? inputs.ReadAll(terminal, folder) : null;
            if ((documents.Count == 0 || raw?.Count == 0) && terminal.HasFailed) return;

            var input = recipeOptions.Prepare(parsed, inputs, documents, parsed.GetRequiredValue(paths)[0]);
            if (input.IsLayeredUnasked) terminal.Note("the corpus has too many joint labels, so the strategy is layered");
            var corpus = input.Corpus;
            var plan = input.Plan();
            int[]? folds = null;
            if (raw is not null)
            {
                var bootstrapping = new Bootstrapping(corpus.Documents, corpus.Names, plan);
                (corpus, folds) = bootstrapping.CorpusWith(
                    BestAdditions(
                        terminal,
                        bootstrapping,
                        raw,
                        parsed.GetValue(rounds) ?? DefaultRounds,
                        parsed.GetValue(perRound) ?? DefaultPerRound));
            }

            var model = ProgressBar.Run(terminal, "Training", progress => CalibratedTraining.Run(corpus, plan, progress, folds));
            var bytes = ModelFile.ToBytes(model);
            terminal.Writer.Write(path, bytes);
            terminal.Note(
                $"wrote {path}: {corpus.Sentences.Count} sentences, {model.Types.Count} types, {model.Chains.Sum(chain => chain.Labels.Tags.Count)} labels, "
                    + $"{model.Chains.Sum(chain => chain.Weights.Keys.Length)} features, {bytes.Length / 1e6:F1} MB");
        });
        return command;
    }

    private static IReadOnlyList<AnnotatedText> BestAdditions(
        Terminal terminal, Bootstrapping bootstrapping, List<AnnotatedText> raw, int rounds, int perRound)
    {
        var best = bootstrapping.Rounds(raw, rounds, perRound, holdsOut: true).MaxBy(round =>
        {
            var f1 = bootstrapping.HeldOutF1(round.Model);
            terminal.Note($"round {round.Number}: {round.Added.Count} sentences added, F1 {100 * f1:F2} on held-out data");
            return f1;
        })!;
        terminal.Note($"keeping round {best.Number}");
        return best.Added;
    }
}
