using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Scoring;
using NerLsp.Tagging.Words;

namespace NerLsp.Benchmarks;

/// <summary>
/// F1 by folder, by level and on names that training did not have, and the calibration of entity probabilities.
/// </summary>
internal static class AccuracyBenchmark
{
    public static string Row(Model model, List<AnnotatedText> training, List<AnnotatedText> test)
    {
        var vocabulary = new Vocabulary();
        var seen = training.SelectMany(document => document.Entities, NameOf).ToHashSet();
        var (tagger, all, unseen, folders) = (
            new Tagger(model), new Scorecard(), new Scorecard(), new SortedDictionary<string, Scorecard>());
        foreach (var document in test)
        {
            var predicted = tagger.Tag(document.Text, document.Breaks);
            var folder = Path.GetFileName(Path.GetDirectoryName(document.Name))!;
            folders.TryAdd(folder, new());
            foreach (var scores in new[] { all, folders[folder] }) scores.Add(document.Entities, predicted, TypeNames.Default);
            unseen.Add(document.Entities.Where(IsUnseen), predicted.Where(IsUnseen), TypeNames.Default);

            bool IsUnseen(EntitySpan entity) => !seen.Contains(NameOf(document, entity));
        }

        var columns = all.ByLevel.Take(2).Select(pair => ($"level {pair.Key}", pair.Value)).Prepend(("all", all.Total))
            .Concat(folders.Select(pair => (pair.Key, pair.Value.Total))).Append(("unseen", unseen.Total));
        return string.Join(" | ", columns.Select(column => $"{column.Item1} {100 * column.Item2.F1:F1}"));

        ulong NameOf(AnnotatedText document, EntitySpan entity) =>
            Hashing.Of(NameLists.PhraseOf(entity.Range.In(document.Text).ToString(), vocabulary));
    }

    public static void Run(Model model, List<AnnotatedText> training, List<AnnotatedText> test)
    {
        Console.WriteLine(Row(model, training, test));
        var tagger = new Tagger(model);
        var outcomes = test.SelectMany(document => Outcomes(tagger, document)).ToList();
        foreach (
            var (name, chosen) in new[]
            {
                ("predicted entities", outcomes.FindAll(outcome => outcome.IsBest)),
                ("spans of 5% or more", outcomes.FindAll(outcome => outcome.Raw >= 0.05)),
            })
        {
            var (before, after) = (
                Reliability.Error(chosen.Select(outcome => (outcome.Raw, outcome.IsHit))),
                Reliability.Error(chosen.Select(outcome => (outcome.Probability, outcome.IsHit))));
            Console.WriteLine($"calibration error of {name}: {after:F3} (raw marginals {before:F3})");
        }
    }

    /// <summary>Each candidate of a document, with whether it is a gold entity and whether it is predicted.</summary>
    public static IEnumerable<(double Raw, double Probability, bool IsHit, bool IsBest)> Outcomes(
        Tagger tagger, AnnotatedText document)
    {
        var (model, names) = (tagger.Model, TypeNames.Default);
        var gold = document.Entities.Select(entity => entity with { Type = names.KeyOf(entity.Type) }).ToHashSet();
        foreach (var sentence in tagger.SentencesOf(document.Text, document.Breaks))
        {
            var reading = tagger.Read(sentence.In(document.Text));
            foreach (var (mention, marginal) in reading.Candidates)
            {
                var entity = new EntitySpan(
                    reading.RangeOf(mention.Tokens).Shift(sentence.Start), names.KeyOf(model.Types[mention.Type]));
                yield return (
                    marginal,
                    model.Calibration.EntityProbability(marginal),
                    gold.Contains(entity),
                    reading.Best.Contains(mention));
            }
        }
    }
}
