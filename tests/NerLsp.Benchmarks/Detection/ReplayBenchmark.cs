using System.Diagnostics;
using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;
using NerLsp.Tagging.Models;

namespace NerLsp.Benchmarks.Detection;

/// <summary>
/// A perfect reviewer goes through a damaged corpus file by file, and in each file from the most confident finding down.
/// A finding on a damage is fixed, and any other is a false alarm and is dismissed.
/// </summary>
internal static class ReplayBenchmark
{
    private const int Seeds = 5;

    public static void Run(Model model, List<AnnotatedText> clean)
    {
        var updates = new List<double>();
        foreach (var learns in new[] { false, true })
        {
            var runs = Enumerable.Range(1, Seeds).Select(seed => Replay(model, clean, seed, learns ? updates : null)).ToList();
            Console.WriteLine(
                $"{(learns ? "with" : "without")} online learning: {runs.Average(run => run.FalseAlarms):F1} false alarms, recall {runs.Average(run => run.Recall):F3}, "
                    + $"calibration error of entities in files not yet reviewed {runs.Average(run => run.Calibration):F3}");
        }

        updates.Sort();
        Console.WriteLine(
            $"an update takes {updates[updates.Count / 2]:F1} ms, and {updates[updates.Count * 95 / 100]:F1} ms at the 95th percentile"
        );
    }

    /// <param name="updates">Gets the time of each update. Null switches learning off.</param>
    private static (int FalseAlarms, double Recall, double Calibration) Replay(
        Model model, List<AnnotatedText> clean, int seed, List<double>? updates)
    {
        var (damaged, index) = (clean.ConvertAll(new Damage(model.Types, new Random(seed)).Apply), new CorpusIndex());
        foreach (var (document, _) in damaged) index.Set(document.Name, [document], TypeNames.Default);
        var (falseAlarms, found, total, dismissed) = (0, 0, damaged.Sum(result => result.Ranges.Count), new HashSet<Dismissal>());
        var predictions = new List<(double, bool)>();
        foreach (var (truth, (first, damages)) in clean.Zip(damaged))
        {
            predictions.AddRange(
                AccuracyBenchmark.Outcomes(new(model), truth)
                    .Where(outcome => outcome.IsBest)
                    .Select(outcome => (outcome.Probability, outcome.IsHit)));
            for (var document = first; ;)
            {
                var review = DocumentFile.Review(
                    new(), document, index, new() { Models = new FixedModel(model), Dismissed = dismissed });
                if (review.Findings.Where(finding => finding.Fault is null).MaxBy(finding => finding.Confidence) is not { } finding)
                    break;

                var decision = review.AcceptanceOf(finding)?.Reversed();
                var hit = damages.FindIndex(range => range.Overlaps(finding.Place.Span));
                if (hit < 0)
                {
                    falseAlarms++;
                    dismissed.Add(review.DismissalOf(finding)!);
                }
                else
                {
                    var range = damages[hit];
                    var repaired = document.Entities.Where(entity => !entity.Range.Overlaps(range))
                        .Concat(truth.Entities.Where(entity => entity.Range.Overlaps(range)));
                    document = document with
                    {
                        Entities = Nesting.SplitCrossing(repaired.InReadingOrder(entity => entity.Range), entity => entity.Range)
                            .Nested,
                    };
                    found += damages.RemoveAll(other => other == range);

                    // A fix that was not the right one is not accepted, and teaches nothing.
                    var change = finding.Changes[0];
                    var afterFix = change.Passage.Entities.Except(change.Touched())
                        .Select(entity => new EntitySpan(entity.Span, entity.Type))
                        .Concat(change.Placed.Select(placed => new EntitySpan(placed.Span, placed.TypeIn(review.File))));
                    decision = afterFix.ToHashSet().SetEquals(document.Entities) ? review.AcceptanceOf(finding) : null;
                    index.Set(document.Name, [document], TypeNames.Default);
                }

                if (updates is null || decision is null) continue;
                var clock = Stopwatch.StartNew();
                model = decision.Teach(model, TypeNames.Default);
                updates.Add(clock.Elapsed.TotalMilliseconds);
            }
        }

        return (falseAlarms, (double)found / total, Reliability.Error(predictions));
    }
}
