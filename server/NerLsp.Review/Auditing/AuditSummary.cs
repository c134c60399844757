using NerLsp.Corpus;
using NerLsp.Review.Findings;
using NerLsp.Review.Judging;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Auditing;

/// <summary>How the tags and the held-out models compare over a whole corpus.</summary>
internal sealed class AuditSummary
{
    /// <summary>Stands for the side that has no entity on a span.</summary>
    public const string None = "(none)";

    private const float SmallestMarginal = 0.05f;

    /// <summary>Spans by their tagged and their predicted type.</summary>
    public Dictionary<(string Tagged, string Predicted), int> Confusion { get; } = [];

    public Dictionary<(string Type, int Level), int> Counts { get; } = [];

    /// <summary>
    /// For each tenth of probability: the spans in it, the sum of their probabilities, and how many are tagged so.
    /// </summary>
    public (int Spans, double Probability, int Tagged)[] Calibration { get; } = new (int, double, int)[10];

    public void Add(FileReview review)
    {
        foreach (var passage in review.File.Passages.Select(review.Judged.Of).OfType<JudgedPassage>())
        {
            foreach (var sentence in passage.Sentences)
            {
                Compare(sentence.Tags.Mentions, sentence.Reading.Best, passage.Reading.Model.Types);
                Calibrate(sentence, passage.Reading.Model);
            }
        }
    }

    private void Compare(List<Mention> tags, IReadOnlyList<Mention> best, IReadOnlyList<string> types)
    {
        var absent = best.Except(tags).ToList();
        foreach (var (tag, level) in tags.Zip(Nesting.Levels(tags, tag => tag.Tokens)))
        {
            var rival = absent.FindIndex(other => other.Tokens == tag.Tokens);
            var predicted = best.Contains(tag) ? types[tag.Type] : rival < 0 ? None : types[absent[rival].Type];
            Increment(Counts, (types[tag.Type], level));
            Increment(Confusion, (types[tag.Type], predicted));
        }

        foreach (var guess in absent.Where(guess => !tags.Exists(tag => tag.Tokens == guess.Tokens)))
            Increment(Confusion, (None, types[guess.Type]));
    }

    private void Calibrate(JudgedSentence sentence, Model model)
    {
        var likely = sentence.Reading.Candidates.TakeWhile(possible => possible.Marginal >= SmallestMarginal);
        foreach (var (mention, marginal) in likely)
        {
            var probability = model.Calibration.EntityProbability(marginal);
            ref var bin = ref Calibration[Math.Min(9, (int)(10 * probability))];
            bin.Spans++;
            bin.Probability += probability;
            if (sentence.Tags.Mentions.Contains(mention)) bin.Tagged++;
        }
    }

    private static void Increment<TKey>(Dictionary<TKey, int> counts, TKey key)
        where TKey : notnull => counts[key] = counts.GetValueOrDefault(key) + 1;
}
