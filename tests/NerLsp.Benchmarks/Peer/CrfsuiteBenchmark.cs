using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using NerLsp.Corpus;
using NerLsp.Crf.Training;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Benchmarks.Peer;

/// <summary>
/// The time of one L-BFGS iteration, line search included, here and in CRFsuite, on the very same features and labels.
/// </summary>
internal static partial class CrfsuiteBenchmark
{
    private const int Iterations = 20;
    private const double C2 = 0.3;

    private const string RecipeJson = """
        {
          "labels": { "levels": 2 },
          "features": {
            "unigrams": { "word": 5, "lower": 5, "shape": 5, "shortShape": 5, "prefix": 3, "suffix": 3 },
            "bigrams": { "word": 5, "lower": 5, "shape": 5, "shortShape": 5 },
            "minCount": 1
          }
        }
        """;

    public static void Run(string script, List<AnnotatedText> documents)
    {
        var corpus = new TrainingCorpus(documents, TypeNames.Default);
        var problem = new ModelTrainer(
            corpus, new(Recipes.Complete("peer", RecipeJson), new()), new int[corpus.Sentences.Count]).ProblemOf(chain: 0);
        Console.WriteLine(
            $"{problem.Data.ItemCount} tokens, {problem.Graph.Count} labels, {problem.Data.FeatureCount} attributes");
        var peer = PeerSeconds(script, problem);
        Console.WriteLine($"CRFsuite   {peer:F3} s an iteration (median of {Iterations})");
        for (var threads = 1; threads <= 2; threads++)
        {
            var own = OwnSeconds(problem, threads);
            Console.WriteLine(
                $"{threads} thread{(threads > 1 ? "s" : " ")}  {own:F3} s an iteration, 1/{peer / own:F1} of CRFsuite's");
        }
    }

    private static double OwnSeconds(TrainingProblem problem, int threads)
    {
        var objective = new BatchObjective(problem, C2, threads);
        var (seconds, clock) = (new List<double>(), Stopwatch.StartNew());
        new Lbfgs(objective.Length, l1: 0, objective.Evaluate).Minimize(Iterations, (_, _) =>
        {
            seconds.Add(clock.Elapsed.TotalSeconds);
            clock.Restart();
        });
        Console.WriteLine($"           {objective.Length} parameters");
        return Median(seconds);
    }

    private static double PeerSeconds(string script, TrainingProblem problem)
    {
        var folder = Directory.CreateTempSubdirectory("nerlsp-").FullName;
        File.WriteAllLines(Path.Join(folder, "features"), problem.Sequences.SelectMany(sequence =>
        {
            var (first, length) = problem.Data.ItemsOf(sequence);
            return Enumerable.Range(first, length).Select(item => LineOf(problem, item)).Append("");
        }));
        var log = Measured.Run("node", script, Path.Join(folder, "features"), $"{Iterations}", $"{C2}").Output;
        Directory.Delete(folder, recursive: true);
        Console.WriteLine($"           {FeatureCount().Match(log).Groups[1].Value} parameters");
        return Median([
            .. IterationTime().Matches(log).Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)),
        ]);
    }

    private static string LineOf(TrainingProblem problem, int item)
    {
        var bundled = problem.Data.BundlesOfItem[item]
            .ToArray()
            .SelectMany(bundle => problem.Data.Bundles[bundle].ToArray())
            .Select(feature => feature.Row);
        return string.Join(' ', bundled.Concat(problem.Data.FeaturesOfItem[item].ToArray()).Prepend(problem.Labels[item]));
    }

    private static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);

    [GeneratedRegex(@"Seconds required for this iteration: ([\d.]+)")]
    private static partial Regex IterationTime();

    [GeneratedRegex(@"Number of features: (\d+)")]
    private static partial Regex FeatureCount();
}
