using NerLsp.Corpus;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;
using NerLsp.Tagging.Models;

namespace NerLsp.Benchmarks.Detection;

/// <summary>How well findings point at damaged tags, and how often they cry wolf on undamaged ones.</summary>
internal static class DetectionBenchmark
{
    private const int Seeds = 10;

    public static void Run(Model model, List<AnnotatedText> documents)
    {
        var corpus = new CorpusIndex();
        var options = new ReviewOptions { Models = new FixedModel(model), MinConfidence = 0 };
        var reviewers = documents.ConvertAll(_ => new Reviewer());
        var rankings = Enumerable.Range(1, Seeds).Select(seed =>
        {
            var damage = new Damage(model.Types, new Random(seed));
            var damaged = documents.ConvertAll(damage.Apply);
            return new Ranking(
                Alarms([.. damaged.Select(result => result.Document)]), [.. damaged.Select(result => result.Ranges)]);
        }).ToList();
        var precisions = rankings.ConvertAll(ranking => ranking.AveragePrecision);
        Console.WriteLine(
            $"average precision {precisions.Average():F3} (from {precisions.Min():F3} to {precisions.Max():F3} over {Seeds} seeds)"
        );
        Console.WriteLine(
            $"calibration error of findings {Reliability.Error(rankings.SelectMany(ranking => ranking.Outcomes)):F3}");

        var (falseAlarms, tags) = (Alarms(documents), documents.Sum(document => document.Entities.Count));
        Console.WriteLine("threshold  recall  precision  false alarms per 100 tags");
        foreach (var threshold in new[] { 0, 0.1, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.7, 0.9 })
        {
            Console.WriteLine(
                $"{threshold,9:F2}  {rankings.Average(ranking => ranking.RecallAt(threshold)),6:F3}  "
                + $"{rankings.Average(ranking => ranking.PrecisionAt(threshold)),9:F3}  "
                + $"{100.0 * falseAlarms.Count(alarm => alarm.Confidence >= threshold) / tags,6:F2}");
        }

        List<Alarm> Alarms(List<AnnotatedText> texts)
        {
            foreach (var file in texts.GroupBy(text => text.Name)) corpus.Set(file.Key, [.. file], TypeNames.Default);
            return [.. texts.SelectMany((text, index) => AlarmsOf(index, DocumentFile.Review(reviewers[index], text, corpus, options)))];
        }
    }

    public static IEnumerable<Alarm> AlarmsOf(int document, FileReview review) => review.Findings.Select(finding =>
        new Alarm(document, finding.Place.Span, finding.Confidence));
}
