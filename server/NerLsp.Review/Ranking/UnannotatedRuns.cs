using NerLsp.Crf.Training;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Ranking;

/// <summary>Some sentences in a row that have no tag.</summary>
/// <param name="Evidence">The log-odds that the model's entities in them add for nobody having annotated them.</param>
/// <param name="IsEnded">A sentence with a tag follows them. Else the end of the document or passage does.</param>
internal readonly record struct UntaggedRun(double Evidence, bool IsEnded)
{
    // More makes no chance surer, and an edit in a long run then changes nothing far away.
    private const double MostEvidence = 60;

    public UntaggedRun Then(UntaggedRun next) =>
        IsEnded ? this : new(Math.Min(MostEvidence, Evidence + next.Evidence), next.IsEnded);

    /// <param name="evidence">Null for a sentence with a tag.</param>
    public static UntaggedRun Leading(IEnumerable<float?> evidence)
    {
        var run = default(UntaggedRun);
        foreach (var ofSentence in evidence)
        {
            run = run.Then(new(ofSentence ?? 0, IsEnded: ofSentence is null));
            if (run.IsEnded) break;
        }
        return run;
    }
}

/// <summary>
/// Finds the runs of sentences that nobody annotated. There a missing tag is no rare slip, and the model's word counts.
/// </summary>
internal static class UnannotatedRuns
{
    // The chances before the model has looked.
    private const double PriorOfARun = 0.003;
    private const double PriorOfAWholeDocument = 0.05;

    // How often an entity that the model is sure of has a tag, where somebody did annotate.
    private const double TaggedIfSure = 0.7;

    // Many faint guesses must not add up to a sure one.
    private const double Faint = 0.1;

    /// <param name="evidence">That of each sentence of a passage.</param>
    /// <param name="before">The run that leads up to the passage in its document, and likewise <paramref name="after"/>.</param>
    /// <returns>For each sentence, the chance that it was never annotated.</returns>
    public static double[] ChancesIn(IReadOnlyList<float?> evidence, UntaggedRun before, UntaggedRun after)
    {
        var chances = new double[evidence.Count];
        for (int start = 0, end; start < evidence.Count; start = end + 1)
        {
            var run = default(UntaggedRun);
            for (end = start; end < evidence.Count && evidence[end] is { } ofSentence; end++)
                run = run.Then(new(ofSentence, false));
            var ended = new UntaggedRun(0, IsEnded: true);
            var (earlier, later) = (start == 0 ? before : ended, end == evidence.Count ? after : ended);
            var prior = earlier.IsEnded || later.IsEnded ? PriorOfARun : PriorOfAWholeDocument;
            var sum = run.Then(earlier with { IsEnded = false }).Then(later).Evidence;
            Array.Fill(chances, LogisticRegression.Sigmoid(LogisticRegression.Logit(prior) + sum), start, end - start);
        }
        return chances;
    }

    /// <returns>Null if it has a tag. Single precision makes its sums exact, in whatever order.</returns>
    public static float? EvidenceIn(JudgedSentence sentence)
    {
        if (sentence.Tags is not { Mentions: [], Opaque: [] }) return null;
        var likely = sentence.Reading.Candidates.Where(possible => possible.Marginal >= Faint);
        return (float)likely.Sum(possible => -Math.Log(1 - TaggedIfSure * possible.Marginal));
    }
}
