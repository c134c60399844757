using System.Diagnostics;
using NerLsp.Corpus;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Benchmarks;

internal static class TrainingBenchmark
{
    /// <summary>The whole <c>nerlsp train</c> command on some copies of a corpus, each in a folder of its own.</summary>
    public static void RunCommand(string program, string recipe, string corpus, int copies)
    {
        var folder = Directory.CreateTempSubdirectory("nerlsp-").FullName;
        var files = Directory.Exists(corpus)
            ? Directory.GetFiles(corpus, "*", SearchOption.AllDirectories).Order().ToArray()
            : [corpus];
        for (var copy = 0; copy < copies; copy++)
        {
            var target = Directory.CreateDirectory(Path.Join(folder, $"{copy}")).FullName;
            foreach (var (index, file) in files.Index())
                File.WriteAllBytes(Path.Join(target, $"{index:D6}{Path.GetExtension(file)}"), File.ReadAllBytes(file));
        }

        Console.WriteLine(Measured.Run(program, "train", folder, "--recipe", recipe, "--out", Path.Join(folder, "model.nerlsp")));
        Directory.Delete(folder, recursive: true);
    }

    /// <summary>The mean time of an epoch on one thread, with the features already extracted.</summary>
    public static void RunEpochs(Recipe recipe, List<AnnotatedText> documents)
    {
        var corpus = new TrainingCorpus(documents, TypeNames.Default);
        var problem = new ModelTrainer(corpus, TrainingPlans.For(corpus, recipe), Folds.Deal(corpus, count: 5)).ProblemOf(
            chain: 0);
        var clock = Stopwatch.StartNew();
        Crf.Training.Trainer.Train(problem, recipe.Trainer);
        Console.WriteLine(
            $"{clock.Elapsed.TotalSeconds / recipe.Trainer.Epochs:F2} s an epoch: {problem.Data.ItemCount} tokens, {problem.Graph.Count} labels"
        );
    }
}
