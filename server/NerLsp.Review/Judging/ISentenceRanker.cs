using NerLsp.Tagging.Models;

namespace NerLsp.Review.Judging;

/// <summary>Looks beyond the corrections that a model prefers, and has the last word on confidence. Thread-safe.</summary>
internal interface ISentenceRanker
{
    /// <summary>A model that was trained on other text, and reads each sentence too.</summary>
    Model? Witness { get; }

    /// <summary>The corrections that follow from a sentence alone.</summary>
    List<Correction> Propose(JudgedSentence sentence);

    /// <param name="preferred">What the model and the majorities would have reported.</param>
    List<Candidate> Rank(MentionJudge sentence, List<Candidate> preferred);
}
