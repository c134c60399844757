using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;
using NerLsp.Review.Auditing;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Benchmarks.Detection;

/// <summary>An audit of a corpus with 5% of its tags damaged, beside self-confidence ranking by the same fold models.</summary>
internal static class AuditBenchmark
{
    /// <param name="copyFolder">If given, gets the damaged corpus, for timing the command on it.</param>
    public static void Run(Recipe recipe, List<AnnotatedText> clean, string? copyFolder)
    {
        var (documents, damages) = Damaged(clean);
        foreach (var document in copyFolder is null ? [] : documents)
            Corpus.Files.AtomicFile.Write(Path.Join(copyFolder, document.Name), EnamexWriter.Write(document, _ => { }));

        var corpus = new TrainingCorpus(documents, TypeNames.Default);
        var learned = Learn(corpus, recipe);
        var findings = new Ranking(Alarms(documents, learned), damages);
        var threshold = ReviewOptions.DefaultMinConfidence;
        Console.WriteLine(
            $"audit: average precision {findings.AveragePrecision:F3}; by default recall {findings.RecallAt(threshold):F3}, precision {findings.PrecisionAt(threshold):F3}"
        );
        Console.WriteLine(
            $"calibration error of findings {Reliability.Error(findings.Outcomes):F3}; recall of all findings {findings.RecallAt(0):F3}"
        );
        Console.WriteLine(
            $"self-confidence: average precision {new Ranking(SelfConfidence(corpus, learned), damages).AveragePrecision:F3}");
    }

    private static (List<AnnotatedText> Documents, List<List<TextRange>> Damages) Damaged(List<AnnotatedText> clean)
    {
        var damage = new Damage(
            [.. clean.SelectMany(document => document.Entities).Select(entity => entity.Type).Distinct()], new Random(1));
        var damaged = clean.Select((document, number) => damage.Apply(document with { Name = $"{number:D5}.muc" })).ToList();
        return (damaged.ConvertAll(result => result.Document), damaged.ConvertAll(result => result.Ranges));
    }

    private static LearnedCorpus Learn(TrainingCorpus corpus, Recipe recipe) =>
        LearnedCorpus.Learn(
            corpus,
            TrainingPlans.For(corpus, QuickRecipe.From(recipe, corpus), usesTeacher: false),
            witness: null,
            LearnedCorpus.DefaultFolds,
            new(Threads: 2));

    private static IEnumerable<Alarm> Alarms(List<AnnotatedText> documents, LearnedCorpus learned)
    {
        var index = new CorpusIndex();
        var reviewer = new Reviewer();
        foreach (var document in documents) index.Set(document.Name, [document], TypeNames.Default);
        return documents.SelectMany((document, number) =>
        {
            var options = new ReviewOptions
            {
                Models = new FixedModel(learned.For(document.Name, TypeNames.Default)),
                MinConfidence = 0,
            };
            return DetectionBenchmark.AlarmsOf(number, DocumentFile.Review(reviewer, document, index, options));
        });
    }

    /// <summary>
    /// Each run of tokens whose best label is not the given one, scored by one minus the lowest marginal of a given
    /// label.
    /// </summary>
    private static IEnumerable<Alarm> SelfConfidence(TrainingCorpus corpus, LearnedCorpus learned)
    {
        var taggers = learned.Models.Select(model => new Tagger(model)).ToList();
        foreach (var (sentence, fold) in corpus.Sentences.Zip(Folds.Deal(corpus, taggers.Count)))
        {
            var reading = taggers[fold].Read(corpus.TextOf(sentence));
            var (given, best) = (new int[reading.Tokens.Length], new int[reading.Tokens.Length]);
            reading.Scores[0].Label(sentence.Mentions, given);
            reading.Scores[0].Label(reading.Best, best);
            var posterior = taggers[fold].Decoder.FirstPosterior;
            for (int start = 0, end; start < given.Length; start = end + 1)
            {
                var lowest = 1.0;
                for (end = start; end < given.Length && given[end] != best[end]; end++)
                    lowest = Math.Min(lowest, posterior.Marginal(end, given[end]));
                if (end > start)
                    yield return new(
                        sentence.Document, reading.RangeOf(new(start, end)).Shift(sentence.Range.Start), 1 - lowest);
            }
        }
    }
}

