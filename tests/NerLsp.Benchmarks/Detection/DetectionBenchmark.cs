using NerLsp.Corpus;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Models;

namespace NerLsp.Benchmarks.Detection;

/// <summary>How well <c>check</c> points at damaged tags, and how often it cries wolf on undamaged ones.</summary>
internal static class DetectionBenchmark
{
    private const int Seeds = 10;

    public static void Run(Model model, List<AnnotatedText> documents)
    {
        var corpus = new CorpusIndex();
        var reviewers = documents.ConvertAll(_ => new Reviewer());
        var rankings = new List<Ranking>();
        var safeFixes = new List<Ranking>();
        foreach (var seed in Enumerable.Range(1, Seeds))
        {
            var damaged = documents.ConvertAll(new Damage(model.Types, new Random(seed)).Apply);
            var ranges = damaged.ConvertAll(result => result.Ranges);
            var reviews = Review(damaged.ConvertAll(result => result.Document));
            rankings.Add(new(Alarms(reviews), ranges));
            safeFixes.Add(new(SafeAlarms(reviews), ranges));
        }

        var precisions = rankings.ConvertAll(ranking => ranking.AveragePrecision);
        Console.WriteLine(
            $"average precision {precisions.Average():F3} (from {precisions.Min():F3} to {precisions.Max():F3} over {Seeds} seeds)"
        );
        Console.WriteLine(
            $"calibration error of findings {Reliability.Error(rankings.SelectMany(ranking => ranking.Outcomes)):F3}");
        Console.WriteLine(
            $"safe fixes: recall {safeFixes.Average(fixes => fixes.RecallAt(0)):F3}, "
            + $"precision {safeFixes.Average(fixes => fixes.PrecisionAt(0)):F3}");

        var (falseAlarms, tags) = (Alarms(Review(documents)), documents.Sum(document => document.Entities.Count));
        Console.WriteLine("threshold  recall  precision  false alarms per 100 tags");
        foreach (var threshold in new[] { 0, 0.1, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.7, 0.9 })
        {
            Console.WriteLine(
                $"{threshold,9:F2}  {rankings.Average(ranking => ranking.RecallAt(threshold)),6:F3}  "
                + $"{rankings.Average(ranking => ranking.PrecisionAt(threshold)),9:F3}  "
                + $"{100.0 * falseAlarms.Count(alarm => alarm.Confidence >= threshold) / tags,6:F2}");
        }

        List<FileReview> Review(List<AnnotatedText> texts)
        {
            foreach (var file in texts.GroupBy(text => text.Name)) corpus.Set(file.Key, [.. file], TypeNames.Default);
            var options = new ReviewOptions
            {
                Models = new FixedModel(model),
                Survey = new(_ => texts, TypeNames.Default),
                MinConfidence = 0,
            };
            return [.. texts.Select((text, index) => DocumentFile.Review(reviewers[index], text, corpus, options))];
        }
    }

    public static IEnumerable<Alarm> AlarmsOf(int document, FileReview review) => review.Findings.Select(finding =>
        new Alarm(document, finding.Place.Span, finding.Confidence));

    private static List<Alarm> Alarms(List<FileReview> reviews) =>
        [.. reviews.SelectMany((review, document) => AlarmsOf(document, review))];

    private static List<Alarm> SafeAlarms(List<FileReview> reviews) =>
        [
            .. reviews.SelectMany((review, document) =>
                AlarmsOf(document, review).Where((_, index) => review.Findings[index].IsAutomatic(review.Options))),
        ];
}
