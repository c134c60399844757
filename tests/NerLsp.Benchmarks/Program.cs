using System.Globalization;
using NerLsp.Benchmarks;
using NerLsp.Benchmarks.Corrections;
using NerLsp.Benchmarks.Detection;
using NerLsp.Benchmarks.Latency;
using NerLsp.Benchmarks.Peer;
using NerLsp.Cli.Commands;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Tagging.Models;
using NerLsp.Workspace.Corpora;

switch (args)
{
    case ["detection", var model, var corpus]:
        DetectionBenchmark.Run(ModelStore.Load(model), Read(corpus));
        return 0;
    case ["tagging", var model, var corpus]:
        TaggingBenchmark.Run(ModelStore.Load(model), Read(corpus));
        return 0;
    case ["loading", var model]:
        LoadingBenchmark.Run(model);
        return 0;
    case [LoadingBenchmark.Once, var model]:
        LoadingBenchmark.RunOnce(model);
        return 0;
    case ["scaling", var program, var corpus]:
        ScalingBenchmark.Run(program, corpus);
        return 0;
    case ["latency", var server, var corpus]:
        await LatencyBenchmark.RunAsync(server, corpus);
        return 0;
    case ["decisions", var server, var corpus]:
        await DecisionBenchmark.RunAsync(server, corpus);
        return 0;
    case ["accuracy", var model, var training, var test]:
        AccuracyBenchmark.Run(ModelStore.Load(model), Read(training), Read(test));
        return 0;
    case ["ablation", var changes, var training, var test]:
        AblationBenchmark.Run(changes, Read(training), Read(test));
        return 0;
    case ["crfsuite", var script, var corpus]:
        CrfsuiteBenchmark.Run(script, Read(corpus));
        return 0;
    case ["train", var program, var recipe, var corpus, var copies]:
        TrainingBenchmark.RunCommand(program, recipe, corpus, int.Parse(copies, CultureInfo.InvariantCulture));
        return 0;
    case ["epoch", var recipe, var corpus]:
        TrainingBenchmark.RunEpochs(Recipes.Load(recipe), Read(corpus));
        return 0;
    case ["audit", var recipe, var corpus, .. var copy]:
        AuditBenchmark.Run(Recipes.Load(recipe), Read(corpus), copy.FirstOrDefault());
        return 0;
    case ["corrections", var folder, var work, .. var ranker]:
        CorrectionsBenchmark.Run(CorrectedCorpus.AllIn(folder, Read), work, ranker.FirstOrDefault());
        return 0;
    case ["transfer", var corpus]:
        SmallCorpusBenchmark.RunTransfer(Read(corpus));
        return 0;
    case ["bootstrapping", var recipe, var training, var test]:
        SmallCorpusBenchmark.RunBootstrapping(Recipes.Load(recipe), Read(training), Read(test));
        return 0;
    default:
        Console.Error.WriteLine("See docs/performance.md for the benchmarks and their arguments.");
        return 2;
}

static List<AnnotatedText> Read(string path)
{
    var terminal = Terminal.OfProcess();
    return new InputFiles(terminal).ReadAll(terminal, path);
}
