using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Crf.Training;
using NerLsp.Review.Training;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Scoring;
using NerLsp.Tagging.Training;

namespace NerLsp.Benchmarks;

/// <summary>What helps when there is little labelled text: the shipped model, and bootstrapping.</summary>
internal static class SmallCorpusBenchmark
{
    /// <summary>Trains on 300 sentences with the types renamed, and scores the other documents.</summary>
    public static void RunTransfer(List<AnnotatedText> documents)
    {
        var renamed = documents.ConvertAll(document =>
            document with { Entities = [.. document.Entities.Select(entity => entity with { Type = $"X{entity.Type[..2]}" })] });
        var (training, test) = Take(renamed, sentences: 300);
        var (corpus, recipe) = (new TrainingCorpus(training, TypeNames.Default), Recipes.Load("vi"));
        (string, TrainingPlan)[] plans =
        [
            ("with the shipped model", TrainingPlans.For(corpus, recipe)),
            ("with its lexicon only", TrainingPlans.For(corpus, recipe, usesTeacher: false)),
            ("with nothing from it", TrainingPlans.For(corpus, recipe with { Language = null })),
        ];
        foreach (var (name, plan) in plans)
            Console.WriteLine($"{name}: F1 {F1(new ModelTrainer(corpus, plan, Folds.Deal(corpus, 5)).Train(), test):F1}");
    }

    /// <summary>
    /// The grid of Pham et al., with ten sentences a round. The rest of the training corpus, untagged, is the pool.
    /// </summary>
    public static void RunBootstrapping(Recipe recipe, List<AnnotatedText> documents, List<AnnotatedText> test)
    {
        foreach (var sentences in new[] { 500, 1000, 1500 })
        {
            var (labelled, rest) = Take(documents, sentences);
            var trainers = new TrainerOptions[]
            {
                new() { Algorithm = Algorithm.Mira, Epochs = 10 },
                new()
                {
                    Algorithm = Algorithm.Lbfgs,
                    Epochs = 40,
                    C2 = 0.1,
                },
            };
            Parallel.ForEach(trainers, trainer =>
            {
                var plan = TrainingPlans.For(
                    new(labelled, TypeNames.Default), recipe with { Trainer = trainer }, usesTeacher: false);
                var rounds = new Bootstrapping(labelled, TypeNames.Default, plan).Rounds(
                    Take(rest, 3000).Taken, rounds: 15, perRound: 10, holdsOut: false);
                Console.WriteLine(
                    $"{sentences} | {trainer.Algorithm} | {string.Join(" | ", rounds.Where(round => round.Number % 5 == 0).Select(round => $"{F1(round.Model, test):F1}"))}"
                );
            });
        }
    }

    /// <summary>Whole documents in a seeded random order, the last one cut off at the number of sentences.</summary>
    private static (List<AnnotatedText> Taken, List<AnnotatedText> Others) Take(List<AnnotatedText> documents, int sentences)
    {
        var (shuffled, taken) = (documents.ToArray(), new List<AnnotatedText>());
        new Random(1).Shuffle(shuffled);
        foreach (var document in shuffled.TakeWhile(_ => sentences > 0))
        {
            var kept = SentenceSplitter.Split(document.Text, document.Breaks).Take(sentences).ToList();
            var range = new TextRange(0, kept[^1].End);
            taken.Add(
                document with
                {
                    Text = document.Text[..range.End],
                    Entities = [.. document.Entities.Where(entity => range.Contains(entity.Range))],
                    Breaks = [],
                });
            sentences -= kept.Count;
        }

        return (taken, [.. shuffled.Skip(taken.Count)]);
    }

    private static double F1(Model model, List<AnnotatedText> test)
    {
        var (tagger, scores) = (new Tagger(model), new Scorecard());
        foreach (var document in test)
            scores.Add(document.Entities, tagger.Tag(document.Text, document.Breaks), TypeNames.Default);
        return 100 * scores.Total.F1;
    }
}

