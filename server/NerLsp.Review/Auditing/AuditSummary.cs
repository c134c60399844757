using NerLsp.Corpus;
using NerLsp.Review.Judging;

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

    public void Add(ModelView view, IReadOnlyList<JudgedSentence> judged)
    {
        var types = view.Model.Types;
        foreach (var (sentence, tags) in view.Sentences.Zip(judged.Select(sentence => sentence.Tags.Mentions)))
        {
            var absent = sentence.Reading.Best.Except(tags).ToList();
            foreach (var (tag, level) in tags.Zip(Nesting.Levels(tags, tag => tag.Tokens)))
            {
                var rival = absent.FindIndex(other => other.Tokens == tag.Tokens);
                Increment(Counts, (types[tag.Type], level));
                Increment(
                    Confusion,
                    (
                        types[tag.Type],
                        sentence.Reading.Best.Contains(tag) ? types[tag.Type]
                        : rival < 0 ? None
                        : types[absent[rival].Type]));
            }

            foreach (var guess in absent.Where(guess => !tags.Exists(tag => tag.Tokens == guess.Tokens)))
                Increment(Confusion, (None, types[guess.Type]));
            foreach (
                var (mention, marginal) in sentence.Reading.Candidates.TakeWhile(candidate =>
                    candidate.Marginal >= SmallestMarginal))
            {
                var probability = view.Model.Calibration.EntityProbability(marginal);
                ref var bin = ref Calibration[Math.Min(9, (int)(10 * probability))];
                bin = (bin.Spans + 1, bin.Probability + probability, bin.Tagged + (tags.Contains(mention) ? 1 : 0));
            }
        }
    }

    private static void Increment<TKey>(Dictionary<TKey, int> counts, TKey key)
        where TKey : notnull => counts[key] = counts.GetValueOrDefault(key) + 1;
}
