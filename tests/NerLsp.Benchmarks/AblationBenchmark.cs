using NerLsp.Corpus;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Benchmarks;

/// <summary>
/// Trains a recipe with one change at a time. The changes are the entries of a JSON file: a title and a patch to the
/// recipe.
/// </summary>
internal static class AblationBenchmark
{
    public static void Run(string changesFile, List<AnnotatedText> training, List<AnnotatedText> test)
    {
        using var changes = System.Text.Json.JsonDocument.Parse(File.ReadAllText(changesFile));
        var rows = changes.RootElement.EnumerateObject()
            .Select(change => (change.Name, Recipe: Recipes.Complete(change.Name, change.Value.GetRawText())))
            .ToList();
        Parallel.ForEach(rows, new ParallelOptions { MaxDegreeOfParallelism = 2 }, row =>
        {
            var corpus = new TrainingCorpus(training, TypeNames.Default, row.Recipe.SplitSentences);
            var model = new ModelTrainer(
                corpus, TrainingPlans.For(corpus, row.Recipe, usesTeacher: false), Folds.Deal(corpus, count: 5)).Train();
            Console.WriteLine($"{row.Name} | {AccuracyBenchmark.Row(model, training, test)}");
        });
    }
}
