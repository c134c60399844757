using NerLsp.Crf.Training;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Ranking;

/// <summary>
/// Finds the runs of sentences that nobody annotated. There a missing tag is no rare slip, and the model's word counts.
/// </summary>
internal static class UnannotatedRuns
{
    // The chances before the model has looked.
    private const double PriorOfARun = 0.003;
    private const double PriorOfAWholePassage = 0.05;

    // How often an entity that the model is sure of has a tag, where somebody did annotate.
    private const double TaggedIfSure = 0.7;

    // Many faint guesses must not add up to a sure one.
    private const double Faint = 0.1;

    /// <returns>For each sentence, the chance that it was never annotated.</returns>
    public static double[] ChancesIn(IReadOnlyList<JudgedSentence> sentences)
    {
        var chances = new double[sentences.Count];
        for (int start = 0, end; start < sentences.Count; start = end + 1)
        {
            var evidence = 0.0;
            for (end = start; end < sentences.Count && HasNoTag(sentences[end]); end++) evidence += EvidenceIn(sentences[end]);
            var prior = end - start == sentences.Count ? PriorOfAWholePassage : PriorOfARun;
            Array.Fill(chances, LogisticRegression.Sigmoid(LogisticRegression.Logit(prior) + evidence), start, end - start);
        }
        return chances;
    }

    private static bool HasNoTag(JudgedSentence sentence) => sentence.Tags is { Mentions: [], Opaque: [] };

    private static double EvidenceIn(JudgedSentence sentence)
    {
        var evidence = 0.0;
        foreach (var possible in sentence.Reading.Candidates)
        {
            if (possible.Marginal >= Faint) evidence -= Math.Log(1 - TaggedIfSure * possible.Marginal);
        }
        return evidence;
    }
}
